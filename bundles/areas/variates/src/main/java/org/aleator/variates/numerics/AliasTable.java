package org.aleator.variates.numerics;

import java.util.Arrays;
import org.aleator.api.rng.RandomStream;

/**
 * Walker's (1977) table, built by Vose's (1991) method. Its size is a power of 2, so that one word
 * gives both the column and the coin, with no branch.
 */
public final class AliasTable {
  private static final int CHUNK = 512;

  private final int shift;

  /** Column j keeps its own value for the 63-bit words up to this one. */
  private final long[] limits;

  /** Each column's own value, and then its alias. */
  private final double[] values;

  /** For the values first, first + 1, ..., in proportion to the weights. */
  public AliasTable(double[] weights, double first) {
    int size = Math.max(2, Integer.highestOneBit(2 * weights.length - 1));
    shift = 63 - Integer.numberOfTrailingZeros(size);
    limits = new long[size];
    values = new double[2 * size];
    double total = Arrays.stream(weights).sum();
    double[] height = new double[size];
    int[] queue = new int[size];
    int small = 0;
    int large = size;
    int heaviest = 0;
    for (int j = size - 1; j >= 0; j--) {
      height[j] = j < weights.length ? weights[j] / total * size : 0;
      queue[height[j] < 1 ? small++ : --large] = j;
      heaviest = j < weights.length && weights[j] > weights[heaviest] ? j : heaviest;
    }
    // The short columns are filled in order; a tall one that becomes short is already next in the
    // queue.
    for (int i = 0; i < size; i++) {
      int j = queue[i];
      int donor = i < large && large < size ? queue[large] : heaviest;
      limits[j] =
          ((long) j << shift) - 1 + (long) Math.scalb(Math.max(0, Math.min(1, height[j])), shift);
      values[2 * j] = first + j;
      values[2 * j + 1] = first + donor;
      if (i < large && large < size) {
        height[donor] -= 1 - height[j];
        large += height[donor] < 1 ? 1 : 0;
      }
    }
  }

  /** The value of 64 random bits. */
  public double pick(long word) {
    long bits = word >>> 1;
    int column = (int) (bits >>> shift) & (limits.length - 1);
    return values[(2 * column + (int) ((limits[column] - bits) >>> 63)) & (values.length - 1)];
  }

  /** Fills the first count places with draws. */
  public void fill(RandomStream stream, double[] out, int count) {
    long[] words = new long[Math.min(CHUNK, count)];
    for (int done = 0; done < count; done += CHUNK) {
      int size = Math.min(CHUNK, count - done);
      stream.longs(words, size);
      for (int i = 0; i < size; i++) {
        out[done + i] = pick(words[i]);
      }
    }
  }
}
