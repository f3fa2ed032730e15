package org.aleator.numerical.special;

import org.apache.commons.numbers.gamma.LogGamma;

/** The Poisson and binomial masses, from which the gamma and beta densities follow. */
public final class SaddlePoint {
  private SaddlePoint() {}

  /**
   * log(mean^k e^-mean / k!) for any real k from 0, in Loader's (2000) form, which does not cancel
   * when both are huge.
   */
  public static double poisson(double k, double mean) {
    if (mean == Double.POSITIVE_INFINITY) {
      return LogArithmetic.ZERO;
    }
    if (k < GammaFunctions.STIRLING || mean == 0) {
      return LogArithmetic.times(k, mean) - mean - LogGamma.value(k + 1);
    }
    return -GammaFunctions.stirlingError(k)
        - deviance(k, mean)
        - LogArithmetic.ROOT_TWO_PI
        - Math.log(k) / 2;
  }

  /**
   * The log of the binomial mass of so many successes and failures, which need not be whole; p + q
   * = 1.
   */
  public static double binomial(double successes, double failures, double p, double q) {
    double n = successes + failures;
    return poisson(successes, n * p) + poisson(failures, n * q) - poisson(n, n);
  }

  /** k log(k / mean) + mean - k. */
  private static double deviance(double k, double mean) {
    double v = (k - mean) / (k + mean);
    if (Math.abs(v) > 0.1) {
      double ratio = k / mean;
      return k * (Double.isFinite(ratio) ? Math.log(ratio) : Math.log(k) - Math.log(mean))
          + mean
          - k;
    }
    double series = 0;
    for (int j = 17; j >= 3; j -= 2) {
      series = (series + 1.0 / j) * v * v;
    }
    return (k - mean) * v + 2 * k * v * series;
  }
}
