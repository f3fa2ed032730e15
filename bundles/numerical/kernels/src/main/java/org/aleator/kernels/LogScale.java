package org.aleator.kernels;

/** Sums of numbers that are known by their logarithms, with no overflow. */
public final class LogScale {
  private LogScale() {}

  /** log(e^a + e^b). */
  public static double sum(double a, double b) {
    double top = Math.max(a, b);
    return Double.isInfinite(top) ? top : top + Math.log1p(Math.exp(-Math.abs(a - b)));
  }

  /** The log of the sum of the exponentials; minus infinity if there are none. */
  public static double sum(double[] logs) {
    double top = top(logs);
    if (!Double.isFinite(top)) {
      return top;
    }
    double sum = 0;
    for (double log : logs) {
      sum += Elementary.exp(log - top);
    }
    return top + Elementary.log(sum);
  }

  /**
   * Makes log weights into weights, in place, of which the greatest is 1. Returns the log of the
   * factor that was taken out. If that is not finite there are no weights, and the array is left as
   * it was.
   */
  public static double toWeights(double[] logs) {
    double top = top(logs);
    if (Double.isFinite(top)) {
      for (int i = 0; i < logs.length; i++) {
        logs[i] -= top;
      }
      Elementary.exp(logs, 0, logs, 0, logs.length);
    }
    return top;
  }

  private static double top(double[] logs) {
    double top = Double.NEGATIVE_INFINITY;
    for (double log : logs) {
      top = Math.max(top, log);
    }
    return top;
  }
}
