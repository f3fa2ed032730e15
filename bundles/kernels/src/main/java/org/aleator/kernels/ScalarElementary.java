package org.aleator.kernels;

import static java.lang.Math.fma;

/** The twin of {@link SimdElementary}. */
final class ScalarElementary implements ElementaryLoops {
  @Override
  public void exp(double[] x, int from, double[] out, int to, int count) {
    if (isSeparable(x, from, out, to)) {
      allSeries(x, out, count);
      for (int i = 0; i < count; i++) {
        out[i] = scaled(out[i], clamped(x[i]));
      }
      return;
    }
    for (int i = 0; i < count; i++) {
      out[to + i] = exp(x[from + i]);
    }
  }

  /** Whether the series can have a loop of its own, which the JIT vectorises by itself. */
  static boolean isSeparable(double[] x, int from, double[] out, int to) {
    return from == 0 && to == 0 && x != out;
  }

  private static void allSeries(double[] x, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = series(Math.min(GREATEST, Math.max(LEAST, x[i])));
    }
  }

  /**
   * With x = k log 2 + r, the Taylor series of r to degree 13, scaled in two steps to reach
   * subnormals.
   */
  static double exp(double given) {
    double x = clamped(given);
    return scaled(series(x), x);
  }

  private static double clamped(double x) {
    return x < LEAST ? LEAST : x > GREATEST ? GREATEST : x;
  }

  private static double series(double x) {
    double k = fma(x, LOG2_E, ROUNDER) - ROUNDER;
    double r = fma(k, -LN2_LOW, fma(k, -LN2_HIGH, x));
    double p = fma(r, 1.0 / 6227020800L, 1.0 / 479001600);
    p = fma(fma(fma(p, r, 1.0 / 39916800), r, 1.0 / 3628800), r, 1.0 / 362880);
    p = fma(fma(fma(p, r, 1.0 / 40320), r, 1.0 / 5040), r, 1.0 / 720);
    p = fma(fma(fma(p, r, 1.0 / 120), r, 1.0 / 24), r, 1.0 / 6);
    return fma(fma(fma(p, r, 0.5), r, 1), r, 1);
  }

  private static double scaled(double p, double x) {
    long bits = Double.doubleToRawLongBits(fma(x, LOG2_E, ROUNDER));
    long half = bits >>> 1;
    return p * Double.longBitsToDouble(half << 52) * Double.longBitsToDouble((bits - half) << 52);
  }

  @Override
  public void log(double[] x, int from, double[] out, int to, int count) {
    for (int i = 0; i < count; i++) {
      out[to + i] = log(x[from + i]);
    }
  }

  @Override
  public void logOfUniforms(double factor, double[] x, int from, int count) {
    for (int i = from; i < from + count; i++) {
      x[i] = logOfNormal(x[i], 0x1p52 + 1023) * factor;
    }
  }

  static double log(double x) {
    if (!(x > 0 && x < Double.POSITIVE_INFINITY)) {
      return x == 0 ? Double.NEGATIVE_INFINITY : x > 0 ? x : Double.NaN;
    }
    boolean tiny = x < Double.MIN_NORMAL;
    return logOfNormal(tiny ? x * 0x1p54 : x, tiny ? 0x1p52 + 1077 : 0x1p52 + 1023);
  }

  /**
   * With x = 2^k (1 + f) and s = f / (2 + f), log(1 + f) is 2 atanh s, here arranged as f less a
   * small correction so that the rounding of s hardly counts. The series is summed in pairs, which
   * need not wait for each other.
   */
  private static double logOfNormal(double x, double bias) {
    long bits = Double.doubleToRawLongBits(x) + (ONE - ROOT_HALF);
    double k = Double.longBitsToDouble((bits >>> 52) | TWO_TO_52) - bias;
    double f = Double.longBitsToDouble((bits & MANTISSA) + ROOT_HALF) - 1;
    double s = f / (f + 2);
    double z = s * s;
    double w = z * z;
    double low = fma(fma(z, 2.0 / 9, 2.0 / 7), w, fma(z, 2.0 / 5, 2.0 / 3));
    double high = fma(fma(z, 2.0 / 21, 2.0 / 19), w, fma(z, 2.0 / 17, 2.0 / 15));
    double p = fma(fma(high, w, fma(z, 2.0 / 13, 2.0 / 11)), w * w, low);
    double halfSquare = f * f * 0.5;
    double small = fma(s, fma(p, z, halfSquare), k * LN2_LOW);
    return fma(k, LN2_HIGH, f - (halfSquare - small));
  }
}
