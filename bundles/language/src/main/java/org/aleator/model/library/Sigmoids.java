package org.aleator.model.library;

import org.aleator.kernels.Elementary;

/**
 * The logistic function and its kin, each also as a kernel over arrays that start at place 0. The
 * kernels are the SIMD exponential and logarithm, between loops that are plain enough for the JIT
 * to vectorise; they give the bits of the scalar forms.
 */
public final class Sigmoids {
  private Sigmoids() {}

  public static double logistic(double x) {
    return 1 / (1 + Elementary.exp(-x));
  }

  public static void logistic(double[] x, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = -x[i];
    }
    Elementary.exp(out, 0, out, 0, count);
    for (int i = 0; i < count; i++) {
      out[i] = 1 / (1 + out[i]);
    }
  }

  public static double softplus(double x) {
    return Math.max(x, 0) + logOnePlusUnit(Elementary.exp(-Math.abs(x)));
  }

  public static void softplus(double[] x, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = -Math.abs(x[i]);
    }
    softenAll(out, count);
    for (int i = 0; i < count; i++) {
      out[i] += Math.max(x[i], 0);
    }
  }

  public static double logSumExp(double x, double y) {
    return Math.max(x, y) + logOnePlusUnit(Elementary.exp(gap(x, y)));
  }

  public static void logSumExp(double[] x, double[] y, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = gap(x[i], y[i]);
    }
    softenAll(out, count);
    for (int i = 0; i < count; i++) {
      out[i] += Math.max(x[i], y[i]);
    }
  }

  /** Zero for equal infinities too. */
  private static double gap(double x, double y) {
    return x == y ? 0 : -Math.abs(x - y);
  }

  public static double logOnePlus(double x) {
    return corrected(x, Elementary.log(1 + x));
  }

  public static void logOnePlus(double[] x, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = 1 + x[i];
    }
    Elementary.log(out, 0, out, 0, count);
    for (int i = 0; i < count; i++) {
      out[i] = corrected(x[i], out[i]);
    }
  }

  /** Puts back what the rounding of 1 + x lost. */
  private static double corrected(double x, double log) {
    double sum = 1 + x;
    return Math.abs(log) < Double.POSITIVE_INFINITY ? log + (x - (sum - 1)) / sum : log;
  }

  private static void softenAll(double[] x, int count) {
    Elementary.exp(x, 0, x, 0, count);
    for (int i = 0; i < count; i++) {
      x[i] = logOnePlusUnit(x[i]);
    }
  }

  /** For t from 0 to 1: 2 atanh s, where s = t / (2 + t) is at most 1/3, by its series. */
  static double logOnePlusUnit(double t) {
    double s = t / (2 + t);
    double z = s * s;
    double p = Math.fma(Math.fma(Math.fma(z, 2.0 / 33, 2.0 / 31), z, 2.0 / 29), z, 2.0 / 27);
    p =
        Math.fma(
            Math.fma(Math.fma(Math.fma(p, z, 2.0 / 25), z, 2.0 / 23), z, 2.0 / 21), z, 2.0 / 19);
    p =
        Math.fma(
            Math.fma(Math.fma(Math.fma(p, z, 2.0 / 17), z, 2.0 / 15), z, 2.0 / 13), z, 2.0 / 11);
    p = Math.fma(Math.fma(Math.fma(Math.fma(p, z, 2.0 / 9), z, 2.0 / 7), z, 2.0 / 5), z, 2.0 / 3);
    return Math.fma(s, Math.fma(p, z, -t), t);
  }
}
