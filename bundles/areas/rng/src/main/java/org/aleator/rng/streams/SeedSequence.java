package org.aleator.rng.streams;

import java.util.Arrays;

/** Turns a seed and a path into 256 bits of state. */
public final class SeedSequence {
  /** 2^64 over the golden ratio. */
  private static final long GOLDEN = 0x9e3779b97f4a7c15L;

  private SeedSequence() {}

  /**
   * The first four outputs of SplitMix64 from the seed, with each step of the path then stirred in.
   */
  public static long[] of(long seed, long... path) {
    long[] key = words(seed, 4);
    for (long step : path) {
      key = child(key, step);
    }
    return key;
  }

  /** The first outputs of SplitMix64 from the seed. */
  public static long[] words(long seed, int count) {
    long[] words = new long[count];
    Arrays.setAll(words, i -> mix(seed + (i + 1) * GOLDEN));
    return words;
  }

  /** The key one step down. The stirring can be undone, so different steps give different keys. */
  public static long[] child(long[] parent, long step) {
    long[] key = parent.clone();
    key[0] += step;
    for (int round = 1; round <= 12; round++) {
      key[round & 3] += mix(key[(round - 1) & 3] + round * GOLDEN);
    }
    return key;
  }

  /** The finaliser of SplitMix64; Steele, Lea and Flood (2014), with Stafford's constants. */
  public static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
