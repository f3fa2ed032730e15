package org.aleator.variates.numerics;

import org.apache.commons.numbers.gamma.LogGamma;

/** Arithmetic on the log scale. */
public final class LogArithmetic {
  /** The logarithm of 0. */
  public static final double ZERO = Double.NEGATIVE_INFINITY;

  /** The logarithm of the square root of 2 pi. */
  public static final double ROOT_TWO_PI = 0.9189385332046728;

  private LogArithmetic() {}

  /** log(e^a - e^b), or that of 0 unless a is the greater. */
  public static double difference(double a, double b) {
    return a > b ? a + complement(b - a) : ZERO;
  }

  /** log(1 - e^a). */
  public static double complement(double a) {
    return a > -0.693 ? Math.log(-Math.expm1(a)) : Math.log1p(-Math.exp(a));
  }

  /** x log y, which is 0 if x is. */
  public static double times(double x, double y) {
    return x == 0 ? 0 : x * Math.log(y);
  }

  /**
   * log(mean^k e^-mean / k!) for any real k from 0, in Loader's (2000) form, which does not cancel
   * when both are huge.
   */
  public static double poisson(double k, double mean) {
    if (k < 16 || mean == 0) {
      return times(k, mean) - mean - LogGamma.value(k + 1);
    }
    return -stirlingError(k) - deviance(k, mean) - ROOT_TWO_PI - Math.log(k) / 2;
  }

  /**
   * The log of the binomial mass of so many successes and failures, which need not be whole; p + q
   * = 1.
   */
  public static double binomial(double successes, double failures, double p, double q) {
    double n = successes + failures;
    return poisson(successes, n * p) + poisson(failures, n * q) - poisson(n, n);
  }

  private static double stirlingError(double k) {
    double r = 1 / (k * k);
    return (1.0 / 12 - r * (1.0 / 360 - r * (1.0 / 1260 - r * (1.0 / 1680 - r / 1188)))) / k;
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
