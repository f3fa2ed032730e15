package org.aleator.linalg.dense;

import org.aleator.api.linalg.Matrix;
import org.aleator.kernels.Vectors;

/** Lengths that neither overflow nor underflow on the way. */
public final class Norms {
  private Norms() {}

  /** The Euclidean length. */
  public static double length(double[] x) {
    return length(x, 0, x.length);
  }

  /** The Euclidean length of count values. */
  public static double length(double[] x, int from, int count) {
    double squares = Vectors.dot(x, from, x, from, count);
    if (squares > 1e-280 && squares < 1e280) {
      return Math.sqrt(squares);
    }
    double unit = unit(largest(x, from, count));
    squares = 0;
    for (int i = from; i < from + count; i++) {
      squares += (x[i] / unit) * (x[i] / unit);
    }
    return unit * Math.sqrt(squares);
  }

  /** The largest absolute value. */
  public static double largest(double[] x) {
    return largest(x, 0, x.length);
  }

  private static double largest(double[] x, int from, int count) {
    double largest = 0;
    for (int i = from; i < from + count; i++) {
      largest = Math.max(largest, Math.abs(x[i]));
    }
    return largest;
  }

  /** A power of two near the size, by which one can divide without rounding; 1 for a size of 0. */
  public static double unit(double size) {
    return size == 0 || !Double.isFinite(size) ? 1 : Math.scalb(1.0, Math.getExponent(size));
  }

  /** The largest sum of absolute values in a column. */
  public static double one(Matrix a) {
    double[] sums = new double[a.columns()];
    for (int i = 0; i < a.rows(); i++) {
      for (int j = 0; j < sums.length; j++) {
        sums[j] += Math.abs(a.get(i, j));
      }
    }
    return largest(sums);
  }
}
