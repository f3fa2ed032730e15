package org.aleator.integrate.kronrod;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.integrate.line.Accuracy;

/** The limit of a sequence of partial sums, by Wynn's (1956) epsilon algorithm. */
final class Series {
  private Series() {}

  /** The estimate from all the sums. */
  private static double limit(double[] sums) {
    double[] before = new double[sums.length + 1];
    double[] column = sums.clone();
    double best = sums[sums.length - 1];
    for (int k = 1; k < sums.length; k++) {
      double[] next = new double[column.length - 1];
      for (int i = 0; i < next.length; i++) {
        double gap = column[i + 1] - column[i];
        if (!(Math.abs(gap) > 4 * Math.ulp(column[i]))) {
          return k % 2 == 1 ? column[i + 1] : best;
        }
        next[i] = before[i + 1] + 1 / gap;
      }
      before = column;
      column = next;
      best = k % 2 == 0 ? column[column.length - 1] : best;
    }
    return best;
  }

  /**
   * The limit and its error, from whichever stretch of the sums gives estimates that agree best
   * with the three before.
   */
  static double[] extrapolate(double[] sums, int firstEnd) {
    double[] best = {sums[sums.length - 1], Double.POSITIVE_INFINITY};
    for (int width : new int[] {3, 5, 7, 11}) {
      double[] limits =
          IntStream.rangeClosed(Math.max(width, firstEnd), sums.length)
              .mapToDouble(end -> limit(Arrays.copyOfRange(sums, end - width, end)))
              .toArray();
      for (int i = 3; i < limits.length; i++) {
        double error =
            4
                    * (Math.abs(limits[i] - limits[i - 1])
                        + Math.abs(limits[i] - limits[i - 2])
                        + Math.abs(limits[i] - limits[i - 3]))
                + Accuracy.ROUNDING * Math.abs(limits[i]);
        best = error < best[1] ? new double[] {limits[i], error} : best;
      }
    }
    return best;
  }
}
