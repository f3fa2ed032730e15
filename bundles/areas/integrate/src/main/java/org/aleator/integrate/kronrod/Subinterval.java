package org.aleator.integrate.kronrod;

import org.aleator.integrate.line.Integrand;

/**
 * An interval that may still be divided. Far tails are integrated in t = 1/x, and the rest in x.
 *
 * @param a the lower end
 * @param b the upper end
 * @param inverted whether the variable is 1/x
 * @param atA the integrand at the lower end, or NaN if that is not known
 * @param atB the same at the upper end
 * @param depth how many cuts made it
 * @param lean how many of the last cuts kept its lower (negative) or upper end
 */
record Subinterval(
    double a, double b, boolean inverted, double atA, double atB, int depth, int lean) {
  double middle() {
    return a / 2 + b / 2;
  }

  /** The spacing of the numbers in it, at its widest. */
  double grain() {
    return Math.ulp(Math.abs(a) > Math.abs(b) ? a : b);
  }

  /** Whether its nodes are about to run into each other. */
  boolean isNarrow() {
    return b - a < 2000 * grain() + 1e-290;
  }

  /** The part under a cut, at which the integrand has this value. */
  Subinterval below(double cut, double value, int leaning) {
    return new Subinterval(a, cut, inverted, atA, value, depth + 1, leaning);
  }

  /** The part above it. */
  Subinterval above(double cut, double value, int leaning) {
    return new Subinterval(cut, b, inverted, value, atB, depth + 1, leaning);
  }

  /** The integrand at these values of its variable. */
  double[] values(Integrand f, double[] t) {
    if (!inverted) {
      return f.at(t);
    }
    double[] x = new double[t.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = 1 / t[i];
    }
    double[] y = f.at(x);
    for (int i = 0; i < y.length; i++) {
      y[i] = y[i] * x[i] * x[i];
    }
    return y;
  }
}
