package org.aleator.hypothesis.location;

import org.aleator.api.Run;

/**
 * The sums a[i] + b[j] of two sorted arrays, which are counted and never stored.
 *
 * @param triangular whether the arrays are the same, and only j from i on is taken
 */
record PairwiseSums(double[] a, double[] b, boolean triangular) {
  long count() {
    return triangular ? a.length * (a.length + 1L) / 2 : (long) a.length * b.length;
  }

  /**
   * The k-th least, from 1; infinite beyond either end. Each round halves the range of its
   * candidates.
   */
  double order(long k, Run run) {
    if (k < 1 || k > count()) {
      return k < 1 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    double low = a[0] + b[0];
    double high = a[a.length - 1] + b[b.length - 1];
    while (low < high) {
      run.checkpoint();
      double middle = Math.max(low, Math.min(Math.nextDown(high), low / 2 + high / 2));
      long upTo = 0;
      double below = low;
      double above = high;
      for (int i = 0, j = b.length; i < a.length; i++) {
        while (j > 0 && a[i] + b[j - 1] > middle) {
          j--;
        }
        upTo += triangular ? Math.max(0, j - i) : j;
        below = j > 0 ? Math.max(below, a[i] + b[j - 1]) : below;
        above = j < b.length ? Math.min(above, a[i] + b[j]) : above;
      }
      if (upTo >= k) {
        high = below;
      } else {
        low = above;
      }
    }
    return low + 0.0;
  }
}
