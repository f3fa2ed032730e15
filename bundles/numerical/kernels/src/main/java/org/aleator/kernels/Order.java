package org.aleator.kernels;

import java.util.Arrays;
import org.aleator.api.rng.RandomStream;

/** Order statistics, and orders. */
public final class Order {
  /** From this many values on, a radix sort is the quicker: it has no branch to mispredict. */
  private static final int FEWEST_FOR_RADIX = 256;

  private static final int BITS = 11;
  private static final int MASK = (1 << BITS) - 1;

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
    return x.length < FEWEST_FOR_RADIX ? bySearch(x) : byRadix(x);
  }

  private static int[] bySearch(double[] x) {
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

  private static int[] byRadix(double[] x) {
    long[][] keys = new long[2][x.length];
    int[][] orders = new int[2][x.length];
    for (int i = 0; i < x.length; i++) {
      long bits = Double.doubleToLongBits(x[i]);
      keys[0][i] = bits ^ ((bits >> 63) | Long.MIN_VALUE);
      orders[0][i] = i;
    }
    int side = 0;
    for (int shift = 0; shift < Long.SIZE; shift += BITS, side ^= 1) {
      deal(shift, keys[side], orders[side], keys[side ^ 1], orders[side ^ 1]);
    }
    return orders[side];
  }

  /** Orders the keys and their positions by one digit, and keeps the order of equal digits. */
  private static void deal(int shift, long[] keys, int[] order, long[] newKeys, int[] newOrder) {
    int[] starts = new int[MASK + 2];
    for (long key : keys) {
      starts[((int) (key >>> shift) & MASK) + 1]++;
    }
    for (int digit = 0; digit <= MASK; digit++) {
      starts[digit + 1] += starts[digit];
    }
    for (int i = 0; i < keys.length; i++) {
      int place = starts[(int) (keys[i] >>> shift) & MASK]++;
      newKeys[place] = keys[i];
      newOrder[place] = order[i];
    }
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
