package org.aleator.mcmc.diagnostics;

/**
 * Orders draws by a radix sort, which has no branch to mispredict: a summary of many quantities is
 * mostly sorting.
 */
final class Ranks {
  private static final int BITS = 11;
  private static final int MASK = (1 << BITS) - 1;

  private Ranks() {}

  /** The positions of the values in rising order. */
  static int[] order(double[] x) {
    long[] keys = new long[x.length];
    int[] order = new int[x.length];
    for (int i = 0; i < x.length; i++) {
      long bits = Double.doubleToLongBits(x[i]);
      keys[i] = bits ^ ((bits >> 63) | Long.MIN_VALUE);
      order[i] = i;
    }
    int[] other = new int[x.length];
    for (int shift = 0; shift < Long.SIZE; shift += BITS) {
      pass(keys, shift, order, other);
      int[] spare = order;
      order = other;
      other = spare;
    }
    return order;
  }

  private static void pass(long[] keys, int shift, int[] from, int[] to) {
    int[] starts = new int[MASK + 2];
    for (long key : keys) {
      starts[((int) (key >>> shift) & MASK) + 1]++;
    }
    for (int digit = 0; digit <= MASK; digit++) {
      starts[digit + 1] += starts[digit];
    }
    for (int position : from) {
      to[starts[(int) (keys[position] >>> shift) & MASK]++] = position;
    }
  }
}
