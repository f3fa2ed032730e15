package org.aleator.kernels;

import java.util.Arrays;
import org.aleator.api.rng.RandomStream;

/** Order statistics, and orders. */
public final class Order {
  private Order() {}

  /** The p-quantile of sorted values, interpolated between neighbours (R's type 7). */
  public static double quantile(double[] sorted, double p) {
    double position = p * (sorted.length - 1);
    int below = (int) position;
    return position == below
        ? sorted[below]
        : between(sorted[below], sorted[below + 1], position - below);
  }

  /** The point a share of the way from a to b, which is exactly a if they are equal. */
  public static double between(double a, double b, double share) {
    return a == b || share == 0 ? a : (1 - share) * a + share * b;
  }

  /** The positions of the values in rising order, ties in their own order and NaN last. */
  public static int[] of(double[] x) {
    double[] sorted = x.clone();
    Arrays.sort(sorted);
    int[] taken = new int[x.length];
    int[] order = new int[x.length];
    for (int i = 0; i < x.length; i++) {
      int first = firstNotBelow(sorted, x[i]);
      order[first + taken[first]++] = i;
    }
    return order;
  }

  /** How many of the sorted values are under this one: the first position that is not. */
  public static int countBelow(double[] sorted, double value) {
    // Of the two zeros, the negative one sorts first.
    return firstNotBelow(sorted, value == 0 ? -0.0 : value);
  }

  /** Puts the values in an order drawn at random, all equally likely. */
  public static void shuffle(int[] values, RandomStream stream) {
    for (int i = values.length - 1; i > 0; i--) {
      int j = stream.index(i + 1);
      int kept = values[i];
      values[i] = values[j];
      values[j] = kept;
    }
  }

  private static int firstNotBelow(double[] sorted, double value) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (Double.compare(sorted[middle], value) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
