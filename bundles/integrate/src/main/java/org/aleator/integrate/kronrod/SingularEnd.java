package org.aleator.integrate.kronrod;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.integrate.line.Accuracy;
import org.aleator.integrate.line.Integrand;

/**
 * Integrates a panel that is singular at one end, as a series of shells that each go half the way
 * there.
 *
 * <p>The shells are followed until they no longer matter, or as far as the arithmetic allows. Only
 * then is the rest extrapolated, so a function that merely looks singular from afar is not mistaken
 * for one.
 */
final class SingularEnd {
  private static final int MOST_SHELLS = 200;

  private SingularEnd() {}

  /**
   * The panel with a better value; an infinite one if the integral diverges; none if the trouble is
   * not at the end.
   */
  static Optional<Panel> integrate(Integrand f, Panel panel, boolean atLower, double goal) {
    double end = atLower ? panel.a() : panel.b();
    double outer = atLower ? panel.b() : panel.a();
    double[] terms = new double[MOST_SHELLS];
    double[] sums = new double[MOST_SHELLS];
    double error = 0;
    double mass = 0;
    int n = 0;
    // Halving by powers of two keeps every shell's ends exact, which the extrapolation needs.
    double width = Math.copySign(Math.scalb(1.0, Math.getExponent(outer - end) - 1), outer - end);
    for (; n < MOST_SHELLS && Math.abs(width) > 1e4 * Math.ulp(end); n++, width /= 2) {
      Panel shell =
          Panel.of(f, Math.min(end + width, outer), Math.max(end + width, outer), panel.inverted());
      double noise = 1000 * Math.ulp(end) / Math.abs(width) * shell.mass();
      if (!(shell.error() <= Math.max(goal / 100, noise + 2 * Accuracy.ROUNDING * shell.mass()))) {
        return Optional.empty();
      }
      outer = end + width;
      terms[n] = shell.value();
      sums[n] = shell.value() + (n > 0 ? sums[n - 1] : 0);
      error += shell.error();
      mass += shell.mass();
      double rest = n < 3 ? Double.NaN : rest(terms, n);
      if (Math.abs(rest) < goal / 100 && shell.mass() < goal) {
        return Optional.of(with(panel, sums[n] + rest, error + Math.abs(rest), mass));
      }
    }
    if (n < 8) {
      return Optional.empty();
    }
    double rest = rest(terms, n - 1);
    if (Math.abs(terms[n - 1]) >= Math.abs(terms[n - 6]) * (end == 0 ? 1 - 1e-9 : 1 - 1e-3)) {
      return Optional.of(
          with(panel, Math.copySign(Double.POSITIVE_INFINITY, terms[n - 1]), 0, mass));
    }
    double[] limit = Series.extrapolate(Arrays.copyOfRange(sums, end == 0 ? n - 30 : 0, n), 3);
    // Shells that shrink more slowly than geometrically, or unlike the early ones, leave a rest
    // that is not known.
    double drift = Math.abs(rest / terms[n - 1] - rest(terms, n - 6) / terms[n - 6]) / 5;
    boolean doubtful =
        (end == 0 && drift > 0.1)
            || !(Math.abs(limit[0] - sums[n - 1] - rest) < 0.5 * Math.abs(rest) + error);
    return Optional.of(
        with(
            panel,
            limit[0],
            doubtful ? 10 * (Double.isNaN(rest) ? mass : Math.abs(rest)) + error : limit[1],
            mass));
  }

  /** What the shells after this one add, if they go on shrinking as the last two did. */
  private static double rest(double[] terms, int n) {
    double ratio = terms[n] / terms[n - 1];
    return terms[n] == 0 ? 0 : ratio > 0 && ratio < 1 ? terms[n] * ratio / (1 - ratio) : Double.NaN;
  }

  private static Panel with(Panel panel, double value, double error, double mass) {
    return new Panel(panel.a(), panel.b(), panel.inverted(), value, error, mass, Double.NaN);
  }
}
