package org.aleator.api.facade;

import java.util.Arrays;

/** The usual statistics of a sample, to pass as method references. None changes its argument. */
public final class Stats {
  private Stats() {}

  /** The mean. */
  public static double mean(double[] x) {
    return Arrays.stream(x).average().orElse(Double.NaN);
  }

  /** The standard deviation, with the divisor n - 1. */
  public static double sd(double[] x) {
    double mean = mean(x);
    return x.length < 2
        ? Double.NaN
        : Math.sqrt(
            Arrays.stream(x).map(value -> (value - mean) * (value - mean)).sum() / (x.length - 1));
  }

  /** The median; NaN if any value is. */
  public static double median(double[] x) {
    double[] sorted = x.clone();
    Arrays.sort(sorted);
    int n = sorted.length;
    if (n == 0 || Double.isNaN(sorted[n - 1])) {
      return Double.NaN;
    }
    return n % 2 == 1 ? sorted[n / 2] : sorted[n / 2 - 1] / 2 + sorted[n / 2] / 2;
  }
}
