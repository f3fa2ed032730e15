package org.aleator.filtering.core;

import java.util.Arrays;

/**
 * Tiny dense matrices, by rows. A filter works on millions of them, and they may be singular, so a
 * service would not do.
 */
public final class SmallMatrices {
  /** The logarithm of the square root of 2 pi. */
  public static final double LOG_ROOT_2PI = 0.9189385332046728;

  private SmallMatrices() {}

  /** A B, where A has r rows and B has c columns. */
  public static double[] times(double[] a, double[] b, int r, int c) {
    int inner = a.length / r;
    double[] out = new double[r * c];
    for (int i = 0; i < r; i++) {
      for (int j = 0; j < c; j++) {
        double sum = 0;
        for (int k = 0; k < inner; k++) {
          sum += a[i * inner + k] * b[k * c + j];
        }
        out[i * c + j] = sum;
      }
    }
    return out;
  }

  /** b + A x. */
  public static double[] affine(double[] b, double[] a, double[] x) {
    double[] out = new double[b.length];
    for (int i = 0, at = 0; i < out.length; i++) {
      double sum = b[i];
      for (double value : x) {
        sum += a[at++] * value;
      }
      out[i] = sum;
    }
    return out;
  }

  /** A A', where A has n rows. */
  public static double[] square(double[] a, int n) {
    int inner = a.length / n;
    double[] out = new double[n * n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        double sum = 0;
        for (int k = 0; k < inner; k++) {
          sum += a[i * inner + k] * a[j * inner + k];
        }
        out[i * n + j] = sum;
        out[j * n + i] = sum;
      }
    }
    return out;
  }

  /** The transpose of a matrix of r rows. */
  public static double[] transpose(double[] a, int r) {
    int c = a.length / r;
    double[] out = new double[a.length];
    for (int i = 0; i < r; i++) {
      for (int j = 0; j < c; j++) {
        out[j * r + i] = a[i * c + j];
      }
    }
    return out;
  }

  /** Adds a multiple of b to a, and returns a. */
  public static double[] add(double[] a, double factor, double[] b) {
    for (int i = 0; i < a.length; i++) {
      a[i] += factor * b[i];
    }
    return a;
  }

  /** A P A' for a symmetric P, where A has r rows. It is exactly symmetric. */
  public static double[] sandwich(double[] a, double[] p, int r) {
    double[] out = times(times(a, p, r, a.length / r), transpose(a, r), r, r);
    for (int i = 0; i < r; i++) {
      for (int j = 0; j < i; j++) {
        out[j * r + i] = out[i * r + j];
      }
    }
    return out;
  }

  /** These rows of a matrix of c columns. */
  public static double[] rows(double[] a, int[] rows, int c) {
    if (rows.length * c == a.length) {
      return a;
    }
    double[] out = new double[rows.length * c];
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(a, rows[i] * c, out, i * c, c);
    }
    return out;
  }

  /** The normal log density of a residual that the root L of its covariance has whitened to z. */
  public static double logNormal(double[] z, double logDeterminant) {
    double sum = 0;
    for (double value : z) {
      sum += value * value;
    }
    return -0.5 * sum - logDeterminant - z.length * LOG_ROOT_2PI;
  }

  /** Makes a wide matrix of r rows lower triangular by rotating its columns, which keeps A A'. */
  public static void triangulate(double[] a, int r) {
    triangulate(a, r, 0, r);
  }

  /** The same for a range of its rows, once those above them are done. */
  public static void triangulate(double[] a, int r, int from, int to) {
    int c = a.length / r;
    for (int i = from; i < to; i++) {
      for (int j = c - 1; j > i; j--) {
        double p = a[i * c + i];
        double q = a[i * c + j];
        double length = q == 0 ? 0 : Math.sqrt(p * p + q * q);
        if (length != 0) {
          double cos = p / length;
          double sin = q / length;
          for (int k = i + 1; k < r; k++) {
            double left = a[k * c + i];
            a[k * c + i] = cos * left + sin * a[k * c + j];
            a[k * c + j] = cos * a[k * c + j] - sin * left;
          }
          a[i * c + i] = length;
        }
        a[i * c + j] = 0;
      }
      for (int k = r - 1; k >= i && a[i * c + i] < 0; k--) {
        a[k * c + i] = -a[k * c + i];
      }
    }
  }

  /** Copies r rows of c values, between matrices whose rows lie so far apart. */
  public static void copy(
      double[] from,
      int fromStart,
      int fromWidth,
      double[] to,
      int toStart,
      int toWidth,
      int r,
      int c) {
    for (int i = 0; i < r; i++) {
      for (int j = 0; j < c; j++) {
        to[toStart + i * toWidth + j] = from[fromStart + i * fromWidth + j];
      }
    }
  }

  /** A copy of r rows of c values, from a matrix whose rows lie so far apart. */
  public static double[] block(double[] from, int start, int width, int r, int c) {
    double[] out = new double[r * c];
    copy(from, start, width, out, 0, c, r, c);
    return out;
  }

  /** One point, count times over, by coordinates. */
  public static double[][] repeat(double[] point, int count) {
    double[][] out = new double[point.length][count];
    for (int j = 0; j < point.length; j++) {
      Arrays.fill(out[j], point[j]);
    }
    return out;
  }

  /** Point i of some that are held by coordinates. */
  public static double[] point(double[][] points, int i) {
    double[] out = new double[points.length];
    for (int j = 0; j < out.length; j++) {
      out[j] = points[j][i];
    }
    return out;
  }

  /** The positions that are not NaN. */
  public static int[] present(double[] values) {
    int[] all = new int[values.length];
    int count = 0;
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        all[count++] = i;
      }
    }
    return count == all.length ? all : Arrays.copyOf(all, count);
  }

  /** Whether every value is finite. */
  public static boolean isFinite(double[] values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }
}
