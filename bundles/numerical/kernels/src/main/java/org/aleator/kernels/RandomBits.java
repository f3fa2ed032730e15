package org.aleator.kernels;

/** Makes random bits in bulk, and turns them into uniform, bounded and normal values. */
public final class RandomBits {
  /** The number of xoshiro generators that run side by side. */
  public static final int LANES = 8;

  private static final ScalarRandom SCALAR = new ScalarRandom();
  private static final Twin<RandomLoops> XOSHIRO =
      twin((loops, room, n) -> loops.xoshiro(room.state, room.bits));
  private static final Twin<RandomLoops> UNIFORMS =
      twin((loops, room, n) -> loops.uniforms(room.bits, 0, room.x, 0, n));
  private static final Twin<RandomLoops> BOUNDED =
      twin(
          (loops, room, n) ->
              room.indices[0] =
                  loops.bounded(room.bits, 0, room.indices, 0, n, 1000, n & 8) ? 1 : 0);
  private static final Twin<RandomLoops> ROTATE =
      twin((loops, room, n) -> loops.rotate(room.x, 0, 256, n));

  private RandomBits() {}

  /**
   * Fills the array, whose length is a multiple of 8, from eight xoshiro256++ generators in turn.
   * Word w of generator g is {@code state[8 * w + g]}.
   */
  public static void xoshiro(long[] state, long[] out) {
    XOSHIRO.get(out.length).xoshiro(state, out);
  }

  /** Makes each word's leading 52 bits k into (k + 1/2) / 2^52, which is never 0 or 1. */
  public static void uniforms(long[] bits, int from, double[] out, int to, int count) {
    int whole = count & -8;
    UNIFORMS.get(whole / 2).uniforms(bits, from, out, to, whole);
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
    boolean redraw = BOUNDED.get(whole).bounded(bits, from, out, to, whole, bound, uneven);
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
    ROTATE.get(5L * whole).rotate(x, from, from + pairs, whole);
    SCALAR.rotate(x, from + whole, from + pairs + whole, pairs - whole);
  }

  /** The arrays on which a loop is exercised. */
  private static final class Room {
    final long[] state = new long[4 * LANES];
    final long[] bits = new long[256];
    final double[] x = new double[512];
    final int[] indices = new int[512];
  }

  /** One loop, on so many values. */
  private interface Loop {
    void run(RandomLoops loops, Room room, int count);
  }

  private static Twin<RandomLoops> twin(Loop loop) {
    Room room = new Room();
    return new Twin<>(
        SCALAR,
        () -> new SimdRandom(),
        loops -> {
          for (int count : new int[] {0, 8, 40, 256}) {
            loop.run(loops, room, count);
          }
        });
  }
}
