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

  /** Takes polynomials at a quarter of the angle, which is then doubled twice. */
  @Override
  public void rotate(double[] x, int radii, int angles, int count) {
    for (int i = 0; i < count; i++) {
      double v = x[angles + i] - 0.5;
      double z = v * v;
      double w = z * z;
      double s = fma(fma(fma(w, S13, fma(z, S11, S9)), w, fma(z, S7, S5)), w, fma(z, S3, S1)) * v;
      double c = fma(fma(fma(w, C12, fma(z, C10, C8)), w, fma(z, C6, C4)), w, fma(z, C2, 1));
      double sin2 = (s + s) * c;
      double cos2 = (c - s) * (c + s);
      double radius = Math.sqrt(x[radii + i]);
      x[radii + i] = (cos2 - sin2) * (cos2 + sin2) * radius;
      x[angles + i] = (sin2 + sin2) * cos2 * radius;
    }
  }
}
