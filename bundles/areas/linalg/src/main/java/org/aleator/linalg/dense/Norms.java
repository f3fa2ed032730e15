package org.aleator.linalg.dense;

import org.aleator.api.linalg.Matrix;
import org.aleator.kernels.Vectors;

/** Lengths that neither overflow nor underflow on the way. */
public final class Norms {
  private Norms() {}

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
    return Vectors.largest(sums);
  }
}
