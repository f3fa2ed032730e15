package org.aleator.kernels;

import java.util.Arrays;
import java.util.function.Consumer;

/** Makes random bits in bulk, and turns them into uniform, bounded and normal values. */
public final class RandomBits {
  /** The number of xoshiro generators that run side by side. */
  public static final int LANES = 8;

  private static final ScalarRandom SCALAR = new ScalarRandom();
  private static final Twin<RandomLoops> TWIN =
      new Twin<>(SCALAR, () -> new SimdRandom(), exercise());

  private RandomBits() {}

  /**
   * Fills the array, whose length is a multiple of 8, from eight xoshiro256++ generators in turn.
   * Word w of generator g is {@code state[8 * w + g]}.
   */
  public static void xoshiro(long[] state, long[] out) {
    TWIN.get(out.length).xoshiro(state, out);
  }

  /** Makes each word's leading 52 bits k into (k + 1/2) / 2^52, which is never 0 or 1. */
  public static void uniforms(long[] bits, int from, double[] out, int to, int count) {
    int whole = count & -8;
    TWIN.get(whole / 2).uniforms(bits, from, out, to, whole);
    SCALAR.uniforms(bits, from + whole, out, to + whole, count - whole);
  }

  /**
   * Makes each of count words into two numbers under the bound, from its low half and then its high
   * half h, as h * bound / 2^32. Returns whether any must be drawn again for all to be equally
   * likely: those whose product has its low 32 bits under 2^32 mod bound.
   */
  public static boolean bounded(long[] bits, int from, int[] out, int to, int count, int bound) {
    int whole = count & -8;
    long uneven = Integer.remainderUnsigned(-bound, bound);
    boolean redraw = TWIN.get(whole).bounded(bits, from, out, to, whole, bound, uneven);
    return SCALAR.bounded(bits, from + whole, out, to + 2 * whole, count - whole, bound, uneven)
        || redraw;
  }

  /**
   * Makes 2 * pairs uniform values into standard normal ones in place, by Box and Muller's
   * transform. Having no branch and no table, it vectorises better than a ziggurat. With 52-bit
   * uniforms it reaches 8.57 standard deviations, beyond which lies a mass of 1e-17.
   */
  public static void normals(double[] x, int from, int pairs) {
    Elementary.log(-2, x, from, x, from, pairs);
    int whole = pairs & -8;
    TWIN.get(5L * whole).rotate(x, from, from + pairs, whole);
    SCALAR.rotate(x, from + whole, from + pairs + whole, pairs - whole);
  }

  static Consumer<RandomLoops> exercise() {
    long[] state = new long[4 * LANES];
    Arrays.setAll(state, i -> (i + 1) * 0x9e3779b97f4a7c15L);
    long[] bits = new long[256];
    double[] x = new double[512];
    int[] indices = new int[512];
    return loops -> {
      for (int size : new int[] {0, 8, 40, 256}) {
        loops.xoshiro(state, bits);
        loops.uniforms(bits, 0, x, 256, size);
        loops.bounded(bits, 0, indices, 0, size, 1000, (long) size << 22);
        Arrays.fill(x, 0, size, 1);
        loops.rotate(x, 0, 256, size);
      }
    };
  }
}
