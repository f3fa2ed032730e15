package org.aleator.kernels;

import static java.lang.Math.fma;

/** The twin of {@link SimdRandom}. */
final class ScalarRandom implements RandomLoops {
  /** Blackman and Vigna (2021). */
  @Override
  public void xoshiro(long[] state, long[] out) {
    for (int lane = 0; lane < 8; lane++) {
      long a = state[lane];
      long b = state[lane + 8];
      long c = state[lane + 16];
      long d = state[lane + 24];
      for (int i = lane; i < out.length; i += 8) {
        out[i] = Long.rotateLeft(a + d, 23) + a;
        long shifted = b << 17;
        c ^= a;
        d ^= b;
        b ^= c;
        a ^= d;
        c ^= shifted;
        d = Long.rotateLeft(d, 45);
      }
      state[lane] = a;
      state[lane + 8] = b;
      state[lane + 16] = c;
      state[lane + 24] = d;
    }
  }

  @Override
  public void uniforms(long[] bits, int from, double[] out, int to, int count) {
    for (int i = 0; i < count; i++) {
      out[to + i] =
          Double.longBitsToDouble((bits[from + i] >>> 12) | ElementaryLoops.ONE) - ALMOST_ONE;
    }
  }

  @Override
  public boolean bounded(
      long[] bits, int from, int[] out, int to, int count, int bound, long uneven) {
    long signs = 0;
    for (int i = 0; i < count; i++) {
      long low = (bits[from + i] & LOW_HALF) * bound;
      long high = (bits[from + i] >>> 32) * bound;
      out[to + 2 * i] = (int) (low >>> 32);
      out[to + 2 * i + 1] = (int) (high >>> 32);
      signs |= ((low & LOW_HALF) - uneven) | ((high & LOW_HALF) - uneven);
    }
    return signs < 0;
  }

  /** Takes Taylor series at a quarter of the angle, which is then doubled twice. */
  @Override
  public void rotate(double[] x, int radii, int angles, int count) {
    for (int i = 0; i < count; i++) {
      double t = (x[angles + i] - 0.5) * (Math.PI / 2);
      double z = t * t;
      double s =
          fma(
              fma(fma(z, -1.0 / 1307674368000L, 1.0 / 6227020800L), z, -1.0 / 39916800),
              z,
              1.0 / 362880);
      s = fma(fma(fma(fma(s, z, -1.0 / 5040), z, 1.0 / 120), z, -1.0 / 6), z, 1) * t;
      double c =
          fma(
              fma(fma(z, 1.0 / 20922789888000L, -1.0 / 87178291200L), z, 1.0 / 479001600),
              z,
              -1.0 / 3628800);
      c = fma(fma(fma(fma(fma(c, z, 1.0 / 40320), z, -1.0 / 720), z, 1.0 / 24), z, -0.5), z, 1);
      double sin2 = (s + s) * c;
      double cos2 = (c - s) * (c + s);
      double radius = Math.sqrt(x[radii + i] * -2);
      x[radii + i] = (cos2 - sin2) * (cos2 + sin2) * radius;
      x[angles + i] = (sin2 + sin2) * cos2 * radius;
    }
  }
}
