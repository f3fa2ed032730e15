package org.aleator.kernels;

/** The loops behind {@link RandomBits}, for multiples of 8. */
interface RandomLoops {
  /** Subtracting this from 1 + k / 2^52 leaves (k + 1/2) / 2^52 exactly. */
  double ALMOST_ONE = 1 - 0x1p-53;

  long LOW_HALF = 0xffffffffL;

  void xoshiro(long[] state, long[] out);

  void uniforms(long[] bits, int from, double[] out, int to, int count);

  boolean bounded(long[] bits, int from, int[] out, int to, int count, int bound, long uneven);

  /**
   * Replaces log u at one place and v at the other by sqrt(-2 log u) times cos and sin of 2 pi (v -
   * 1/2).
   */
  void rotate(double[] x, int radii, int angles, int count);
}
