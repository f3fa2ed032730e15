package org.aleator.rng.modern;

/** Products of 128 bits. */
final class WideProducts {
  private WideProducts() {}

  /** The upper 64 bits of the product of two unsigned words. */
  static long high(long a, long b) {
    return Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);
  }
}
