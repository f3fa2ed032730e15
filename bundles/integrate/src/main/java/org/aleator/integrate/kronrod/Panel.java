package org.aleator.integrate.kronrod;

import java.util.Arrays;
import org.aleator.integrate.line.Accuracy;
import org.aleator.integrate.line.Integrand;

/**
 * The 21-point Gauss-Kronrod rule on one interval. Far tails are integrated in t = 1/x, and the
 * rest in x.
 *
 * @param a the lower end
 * @param b the upper end
 * @param inverted whether the variable is 1/x
 * @param value the integral
 * @param error its error
 * @param mass the integral of the absolute value
 * @param undefinedAt a node at which the integrand is not finite, or NaN
 */
record Panel(
    double a,
    double b,
    boolean inverted,
    double value,
    double error,
    double mass,
    double undefinedAt) {
  /** The nodes from the centre outward, and their weights. Every second one is Gauss's. */
  private static final double[] NODES = {
    0.0,
    0.14887433898163122,
    0.2943928627014602,
    0.4333953941292472,
    0.5627571346686047,
    0.6794095682990244,
    0.7808177265864169,
    0.8650633666889845,
    0.9301574913557082,
    0.9739065285171717,
    0.9956571630258081
  };

  private static final double[] WEIGHTS = {
    0.1494455540029169,
    0.14773910490133849,
    0.14277593857706009,
    0.13470921731147334,
    0.12349197626206584,
    0.10938715880229764,
    0.0931254545836976,
    0.07503967481091996,
    0.054755896574351995,
    0.032558162307964725,
    0.011694638867371874
  };
  private static final double[] GAUSS = {
    0.29552422471475287,
    0.26926671930999635,
    0.21908636251598204,
    0.1494513491505806,
    0.06667134430868814
  };

  static Panel of(Integrand f, double a, double b, boolean inverted) {
    double half = b / 2 - a / 2;
    double[] x = new double[21];
    for (int k = 0; k <= 10; k++) {
      x[10 - k] = a + half * (1 - NODES[k]);
      x[10 + k] = b - half * (1 - NODES[k]);
    }
    double[] y = inverted ? invertedValues(f, x) : f.at(x);
    double kronrod = 0;
    double gauss = 0;
    double mass = 0;
    for (int i = 0; i < 21; i++) {
      int k = Math.abs(i - 10);
      if (!Double.isFinite(y[i])) {
        return new Panel(a, b, inverted, 0, Double.POSITIVE_INFINITY, 0, x[i]);
      }
      kronrod += WEIGHTS[k] * y[i];
      gauss += k % 2 == 1 ? GAUSS[k / 2] * y[i] : 0;
      mass += WEIGHTS[k] * Math.abs(y[i]);
    }
    double spread = 0;
    for (int i = 0; i < 21; i++) {
      spread += WEIGHTS[Math.abs(i - 10)] * Math.abs(y[i] - kronrod / 2);
    }
    // The difference of the two rules is the error of the weaker. This scaling of it is from
    // Piessens and others (1983).
    double ratio = spread == 0 ? 0 : Math.min(1, 200 * Math.abs(kronrod - gauss) / spread);
    double error = Math.max(spread * ratio * Math.sqrt(ratio), Accuracy.ROUNDING * mass);
    return new Panel(a, b, inverted, half * kronrod, half * error, half * mass, Double.NaN);
  }

  private static double[] invertedValues(Integrand f, double[] t) {
    double[] x = new double[t.length];
    Arrays.setAll(x, i -> 1 / t[i]);
    double[] y = f.at(x);
    Arrays.setAll(y, i -> y[i] * x[i] * x[i]);
    return y;
  }

  double middle() {
    return a / 2 + b / 2;
  }

  /** Whether its nodes are about to run into each other. */
  boolean isNarrow() {
    return b - a < 2000 * Math.ulp(Math.max(Math.abs(a), Math.abs(b))) + 1e-290;
  }
}
