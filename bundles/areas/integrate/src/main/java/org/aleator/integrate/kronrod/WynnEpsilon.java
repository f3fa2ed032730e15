package org.aleator.integrate.kronrod;

import org.aleator.integrate.line.Accuracy;

/** The limit of a sequence of partial sums, by Wynn's (1956) epsilon algorithm. */
final class WynnEpsilon {
  private static final int LAST_COLUMN = 10;

  private WynnEpsilon() {}

  /**
   * The limit and its error, from whichever stretch of the sums gives an estimate that agrees best
   * with the three before. No stretch ends before the given count of sums.
   */
  static double[] extrapolate(double[] sums, int firstEnd) {
    double[] best = {sums[sums.length - 1], Double.POSITIVE_INFINITY};
    double[] before = new double[sums.length];
    double[] column = sums.clone();
    // Place i of column k comes from the sums i to i + k. The even columns estimate the limit.
    for (int k = 1; k <= LAST_COLUMN; k++) {
      boolean even = k % 2 == 0;
      double[] next = before;
      for (int i = 0; i < sums.length - k; i++) {
        double gap = column[i + 1] - column[i];
        if (Math.abs(gap) > 4 * Math.ulp(column[i])) {
          next[i] = before[i + 1] + 1 / gap;
        } else {
          // Estimates that have settled are carried over to the next even column.
          next[i] = even ? before[i + 1] : Double.POSITIVE_INFINITY;
        }
      }
      before = column;
      column = next;
      for (int i = Math.max(0, firstEnd - k - 1) + 3; even && i < sums.length - k; i++) {
        double disagreement =
            Math.abs(column[i] - column[i - 1])
                + Math.abs(column[i] - column[i - 2])
                + Math.abs(column[i] - column[i - 3]);
        double error = 4 * disagreement + Accuracy.ROUNDING * Math.abs(column[i]);
        if (error < best[1]) {
          best[0] = column[i];
          best[1] = error;
        }
      }
    }
    return best;
  }
}
