package org.aleator.kernels;

import static java.lang.Math.fma;

/** The twin of {@link SimdElementary}. */
final class ScalarElementary implements ElementaryLoops {
  @Override
  public void exp(double[] x, int from, double[] out, int to, int count) {
    if (isSeparable(x, from, out, to)) {
      allSeries(x, out, count);
      for (int i = 0; i < count; i++) {
        out[i] = scaled(out[i], x[i]);
      }
      return;
    }
    for (int i = 0; i < count; i++) {
      out[to + i] = exp(x[from + i]);
    }
  }

  /** With x = k log 2 + r, a polynomial in r, scaled in two steps to reach subnormals. */
  static double exp(double x) {
    return scaled(series(x), x);
  }

  /** Whether the series can have a loop of its own, which the JIT vectorises by itself. */
  static boolean isSeparable(double[] x, int from, double[] out, int to) {
    return from == 0 && to == 0 && x != out;
  }

  private static void allSeries(double[] x, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = series(x[i]);
    }
  }

  /** The small terms are summed in pairs, which need not wait for each other. */
  private static double series(double x) {
    double k = fma(x, LOG2_E, ROUNDER) - ROUNDER;
    double r = fma(k, -LN2_LOW, fma(k, -LN2_HIGH, x));
    double s = r * r;
    double middle = fma(fma(r, E7, E6), s, fma(r, E5, E4));
    double high = fma(fma(s, E12, fma(r, E11, E10)), s, fma(r, E9, E8));
    return fma(fma(fma(fma(high, s * s, middle), s, fma(r, E3, E2)), r, 1), r, 1);
  }

  private static double scaled(double p, double x) {
    if (x < LEAST || x > GREATEST) {
      return x < 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    long bits = Double.doubleToRawLongBits(fma(x, LOG2_E, ROUNDER));
    long half = bits >>> 1;
    return p * Double.longBitsToDouble(half << 52) * Double.longBitsToDouble((bits - half) << 52);
  }

  @Override
  public int log(double factor, double[] x, int from, double[] out, int to, int count) {
    for (int i = 0; i < count; i++) {
      out[to + i] = log(x[from + i]) * factor;
    }
    return count;
  }

  static double log(double x) {
    if (x >= Double.MIN_NORMAL && x < Double.POSITIVE_INFINITY) {
      return logOfNormal(x, 0x1p52 + 1023);
    } else if (x > 0 && x < 1) {
      return logOfNormal(x * 0x1p54, 0x1p52 + 1077);
    }
    return x == 0 ? Double.NEGATIVE_INFINITY : x > 0 ? x : Double.NaN;
  }

  /**
   * With x = 2^k (1 + f) and s = f / (2 + f), log(1 + f) is 2 atanh s, here arranged as f less a
   * small correction so that the rounding of s hardly counts.
   */
  private static double logOfNormal(double x, double bias) {
    long bits = Double.doubleToRawLongBits(x) + (ONE - ROOT_HALF);
    double k = Double.longBitsToDouble((bits >>> 52) | TWO_TO_52) - bias;
    double f = Double.longBitsToDouble((bits & MANTISSA) + ROOT_HALF) - 1;
    double s = f / (f + 2);
    double z = s * s;
    double w = z * z;
    double low = fma(fma(z, L9, L7), w, fma(z, L5, L3));
    double p = fma(fma(w, L15, fma(z, L13, L11)), w * w, low);
    double halfSquare = f * f * 0.5;
    double small = fma(s, fma(p, z, halfSquare), k * LN2_LOW);
    return fma(k, LN2_HIGH, f - (halfSquare - small));
  }
}
