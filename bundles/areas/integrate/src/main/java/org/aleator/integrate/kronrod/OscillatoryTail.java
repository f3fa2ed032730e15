package org.aleator.integrate.kronrod;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.integrate.line.Integrand;
import org.aleator.kernels.Vectors;

/** Integrates a tail that changes sign for ever, as the alternating series of its half waves. */
final class OscillatoryTail {
  private static final int HALF_WAVES = 60;
  private static final int STEPS_A_WAVE = 8;

  private OscillatoryTail() {}

  /**
   * Successive zeros from near the first point on; the second tells the direction and the spacing.
   * None if they run out.
   */
  static Optional<double[]> zeros(Integrand f, double first, double second) {
    double[] zeros = new double[HALF_WAVES + 1];
    double step = (second - first) / STEPS_A_WAVE;
    double x = first;
    for (int k = 0; k < zeros.length; k++) {
      double sign = Math.signum(f.at(x));
      int steps = 0;
      while (Math.signum(f.at(x + step)) == sign) {
        x += step;
        if (++steps > 20 * STEPS_A_WAVE) {
          return Optional.empty();
        }
      }
      double low = x;
      x += step;
      double high = x;
      for (int i = 0; i < 50; i++) {
        double middle = low / 2 + high / 2;
        boolean before = Math.signum(f.at(middle)) == sign;
        low = before ? middle : low;
        high = before ? high : middle;
      }
      zeros[k] = high;
      step = k > 0 ? (zeros[k] - zeros[k - 1]) / (STEPS_A_WAVE + 0.3) : step;
    }
    return Optional.of(zeros);
  }

  /**
   * The integral beyond the first zero. It is infinite, for "divergent", unless the half waves
   * shrink toward nothing.
   */
  static PartialIntegral beyond(Integrand f, double[] zeros) {
    double[] sums = new double[HALF_WAVES];
    double[] masses = new double[HALF_WAVES];
    double error = 0;
    double[] y = f.at(KronrodPanel.nodes(zeros));
    for (int k = 0; k < HALF_WAVES; k++) {
      PartialIntegral wave =
          KronrodPanel.of(y, k * KronrodPanel.SIZE, Math.abs(zeros[k + 1] - zeros[k]) / 2).area(0);
      sums[k] = wave.value() + (k > 0 ? sums[k - 1] : 0);
      masses[k] = wave.mass();
      error += wave.error();
    }
    double early = masses[HALF_WAVES / 4 - 1];
    double middle = masses[HALF_WAVES / 2 - 1];
    double late = masses[HALF_WAVES - 1];
    // Under a power law the ratios are about equal; if the waves level off, the later ratio is much
    // nearer to 1.
    boolean shrinking =
        late < 0.97 * middle && Math.log(middle / late) > 0.9 * Math.log(early / middle);
    double[] limit = WynnEpsilon.extrapolate(sums, HALF_WAVES / 2);
    // Waves that do not cancel leave a slow drift, which no short stretch shows.
    double drift =
        Math.abs(
            limit[0]
                - WynnEpsilon.extrapolate(Arrays.copyOf(sums, HALF_WAVES / 2), HALF_WAVES / 4)[0]);
    return new PartialIntegral(
        shrinking ? limit[0] : Double.POSITIVE_INFINITY,
        limit[1] + 10 * drift + error,
        Vectors.sum(masses));
  }
}
