package org.aleator.integrate.kronrod;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.integrate.line.Accuracy;
import org.aleator.integrate.line.Integrand;

/**
 * Integrates a piece that is singular at one end, as a series of shells that each go some octaves
 * nearer to it. A shell's variable is the logarithm of the distance, in which a power is smooth.
 *
 * <p>The shells are followed until they no longer matter, or as far as the arithmetic allows. Only
 * then is the rest extrapolated, so a function that merely looks singular from afar is not mistaken
 * for one.
 */
final class SingularEnd {
  /** Toward any end but zero there are only some 40 octaves, which must give enough terms. */
  private static final Shell THIN = Shell.of(2);

  /** Toward zero there are so many outer shells, and then deep ones. */
  private static final int OUTER_SHELLS = 16;

  private static final Shell OUTER = Shell.of(4);
  private static final Shell DEEP = Shell.of(12);
  private static final int MOST_SHELLS = 28;

  /**
   * A shell whose outer side is at the distance 1.
   *
   * @param distances those of its nodes
   * @param inner that of its inner side
   * @param half half its width in the logarithm
   */
  private record Shell(double[] distances, double inner, double half) {
    static Shell of(int octaves) {
      double[] distances = new double[KronrodPanel.SIZE];
      Arrays.setAll(distances, i -> StrictMath.pow(2, -octaves * KronrodPanel.share(i)));
      return new Shell(distances, Math.scalb(1.0, -octaves), octaves * Math.log(2) / 2);
    }

    KronrodPanel panel(Integrand f, Subinterval piece, double end, double width) {
      double[] t = new double[KronrodPanel.SIZE];
      for (int i = 0; i < t.length; i++) {
        t[i] = end + width * distances[i];
      }
      double[] y = piece.values(f, t);
      for (int i = 0; i < y.length; i++) {
        y[i] *= Math.abs(t[i] - end);
      }
      return KronrodPanel.of(y, 0, half);
    }
  }

  private SingularEnd() {}

  /**
   * The integral over a piece that is singular where it leans; an infinite one if it diverges; none
   * if the trouble is not at the end.
   */
  static Optional<PartialIntegral> integrate(Integrand f, Subinterval piece, double goal) {
    boolean atLower = piece.lean() < 0;
    double end = atLower ? piece.a() : piece.b();
    double atEnd = atLower ? piece.atA() : piece.atB();
    double width = (atLower ? piece.b() : piece.a()) - end;
    double seam = (atLower ? piece.atB() : piece.atA()) * Math.abs(width);
    double[] terms = new double[MOST_SHELLS];
    double[] sums = new double[MOST_SHELLS];
    double error = 0;
    double mass = 0;
    int n = 0;
    for (; n < MOST_SHELLS && Math.abs(width) > 1e4 * Math.ulp(end) + 1e-290; n++) {
      Shell shell = end != 0 ? THIN : n < OUTER_SHELLS ? OUTER : DEEP;
      KronrodPanel panel = shell.panel(f, piece, end, width);
      double mismatch = panel.mismatch(seam, Double.NaN);
      PartialIntegral area = panel.area(mismatch);
      width *= shell.inner();
      double noise = Math.ulp(end) / Math.abs(width) * area.mass();
      // What the rounding of the nodes can explain is no sign of a poor rule.
      boolean resolved =
          area.error() <= Math.max(goal / 100, 2 * Accuracy.ROUNDING * area.mass())
              || panel.difference() + mismatch / 8 <= 20 * noise;
      if (!resolved || !Double.isFinite(area.mass())) {
        return Optional.empty();
      }
      seam = panel.last();
      terms[n] = area.value();
      sums[n] = area.value() + (n > 0 ? sums[n - 1] : 0);
      error += Math.min(area.error(), Math.max(goal / 100, 20 * noise)) + noise / 4;
      mass += area.mass();
      double rest = n < 2 || (end == 0 && n == OUTER_SHELLS) ? Double.NaN : rest(terms, n);
      // A finite value at the end itself may tell of a jump that the shells have yet to reach.
      boolean hidden = Double.isFinite(atEnd) && Math.abs(atEnd * width) > goal / 10;
      if (Math.abs(rest) < goal / 100 && area.mass() < goal && !hidden) {
        return Optional.of(new PartialIntegral(sums[n] + rest, error + Math.abs(rest), mass));
      }
    }
    int alike = end == 0 ? OUTER_SHELLS : 0;
    if (n - alike < 7) {
      return Optional.empty();
    }
    return Optional.of(
        extrapolated(
            Arrays.copyOfRange(terms, alike, n),
            Arrays.copyOfRange(sums, alike, n),
            end == 0 ? 0 : Math.ulp(end) / Math.abs(width),
            new PartialIntegral(sums[n - 1], error, mass)));
  }

  /**
   * The sum of the series, from its last terms, which are of shells of one thickness. The grain is
   * the relative rounding of the last distances, of which there is none toward zero.
   */
  private static PartialIntegral extrapolated(
      double[] terms, double[] sums, double grain, PartialIntegral shells) {
    int last = terms.length - 1;
    if (terms[last] == 0) {
      return shells;
    }
    if (Math.abs(terms[last]) >= Math.abs(terms[last - 5]) * (grain == 0 ? 1 - 1e-9 : 1 - 1e-3)) {
      return new PartialIntegral(
          Math.copySign(Double.POSITIVE_INFINITY, terms[last]), 0, shells.mass());
    }
    double rest = rest(terms, last);
    double ratio = terms[last] / terms[last - 1];
    double doubt = 2 * Math.abs(rest) * (bend(terms, last) + grain) / ((1 - ratio) * (1 - ratio));
    PartialIntegral direct =
        new PartialIntegral(sums[last] + rest, shells.error() + doubt, shells.mass());
    if (grain > 0 && Math.abs(ratio / THIN.inner() - 1) < 0.01) {
      // The integrand has levelled off, so the last shells tell the rest better than any before.
      return direct;
    }
    // Shells that shrink ever more slowly, or unlike the early ones, leave a rest that is not
    // known.
    boolean steady =
        grain == 0
            ? !(rest / terms[last] - rest(terms, last - 5) / terms[last - 5] > 0.1)
            : bend(terms, last) < 2 * bend(terms, last - 3) + 2 * grain;
    double[] limit = WynnEpsilon.extrapolate(sums, 3);
    if (steady && Math.abs(limit[0] - direct.value()) <= direct.error() + limit[1]) {
      return new PartialIntegral(limit[0], limit[1], shells.mass());
    }
    return Double.isNaN(rest)
        ? new PartialIntegral(sums[last], 10 * shells.mass(), shells.mass())
        : new PartialIntegral(direct.value(), 10 * Math.abs(rest) + shells.error(), shells.mass());
  }

  /** How far the ratio of a term to the one before differs from the ratio before that. */
  private static double bend(double[] terms, int n) {
    return Math.abs(terms[n] / terms[n - 1] * (terms[n - 2] / terms[n - 1]) - 1);
  }

  /** What the shells after this one add, if they go on shrinking as the last two did. */
  private static double rest(double[] terms, int n) {
    double ratio = terms[n] / terms[n - 1];
    return terms[n] == 0 ? 0 : ratio > 0 && ratio < 1 ? terms[n] * ratio / (1 - ratio) : Double.NaN;
  }
}
