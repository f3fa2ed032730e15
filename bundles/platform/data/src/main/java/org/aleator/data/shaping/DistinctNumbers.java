package org.aleator.data.shaping;

import java.util.Arrays;

/** Numbers the distinct doubles of an array in their order of appearance, by open addressing. */
final class DistinctNumbers {
  /** 2^64 over the golden ratio. */
  private static final long SPREAD = 0x9e3779b97f4a7c15L;

  /** The bits of -0.0, which is never a key, since it is counted as 0. */
  private static final long EMPTY = Long.MIN_VALUE;

  private long[] keys = {};
  private int[] codes = {};
  private int shift;
  private int count;

  DistinctNumbers() {
    resize(1 << 8);
  }

  /** The number of each value. */
  int[] number(double[] x) {
    int[] numbers = new int[x.length];
    for (int i = 0; i < x.length; i++) {
      long key = Double.doubleToLongBits(x[i] + 0.0);
      int slot = slot(key);
      numbers[i] = keys[slot] == key ? codes[slot] : added(key, slot);
    }
    return numbers;
  }

  /** The place of the key, or the empty one where it belongs. */
  private int slot(long key) {
    int slot = (int) (((key ^ (key >>> 32)) * SPREAD) >>> shift);
    while (keys[slot] != key && keys[slot] != EMPTY) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }

  /** A small table is kept sparse, since a second probe costs a wrongly predicted branch. */
  private int added(long key, int slot) {
    keys[slot] = key;
    codes[slot] = count++;
    if (count > keys.length / (keys.length < 1 << 16 ? 32 : 2)) {
      resize(2 * keys.length);
    }
    return count - 1;
  }

  private void resize(int capacity) {
    long[] oldKeys = keys;
    int[] oldCodes = codes;
    keys = new long[capacity];
    codes = new int[capacity];
    shift = Long.numberOfLeadingZeros(capacity) + 1;
    Arrays.fill(keys, EMPTY);
    for (int k = 0; k < oldKeys.length; k++) {
      if (oldKeys[k] != EMPTY) {
        int slot = slot(oldKeys[k]);
        keys[slot] = oldKeys[k];
        codes[slot] = oldCodes[k];
      }
    }
  }

  /** The value that has each number. */
  double[] values() {
    double[] values = new double[count];
    for (int k = 0; k < keys.length; k++) {
      if (keys[k] != EMPTY) {
        values[codes[k]] = Double.longBitsToDouble(keys[k]);
      }
    }
    return values;
  }
}
