package org.aleator.api.bootstrap;

import java.util.Arrays;
import org.aleator.api.Run;

/** Sorts finite numbers in steps short enough to be cancelled, on the job's threads. */
final class Sorting {
  private static final int SMALL = 1 << 11;
  private static final int MAX_DEPTH = 60;

  private Sorting() {}

  static void sort(double[] x, Run run) {
    sort(x, 0, x.length, 0, run);
  }

  /** Splits three ways about a pivot, since the replicates of a median are mostly ties. */
  private static void sort(double[] x, int from, int to, int depth, Run run) {
    if (to - from <= Math.max(SMALL, x.length / 256) || depth == MAX_DEPTH) {
      Arrays.sort(x, from, to);
      return;
    }
    double a = x[from];
    double b = x[to - 1];
    double pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), x[(from + to) >>> 1]));
    int less = moveToFront(x, from, to, pivot);
    int notMore = moveToFront(x, less, to, Math.nextUp(pivot));
    run.parallel(
        2, side -> sort(x, side == 0 ? from : notMore, side == 0 ? less : to, depth + 1, run));
  }

  /**
   * Moves the values under the limit to the front, with no branch to mispredict. Returns their end.
   */
  private static int moveToFront(double[] x, int from, int to, double limit) {
    int end = from;
    for (int i = from; i < to; i++) {
      double value = x[i];
      x[i] = x[end];
      x[end] = value;
      end += (int) (Double.doubleToRawLongBits(value - limit + 0.0) >>> 63);
    }
    return end;
  }
}
