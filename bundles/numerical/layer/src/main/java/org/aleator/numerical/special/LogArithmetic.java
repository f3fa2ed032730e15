package org.aleator.numerical.special;

/** Differences and products on the log scale. Sums are in {@link org.aleator.kernels.LogScale}. */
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
}
