package org.aleator.linalg.qr;

import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Qr;
import org.aleator.kernels.Vectors;

/**
 * The loop of both Gram-Schmidt methods, which differ in what they measure a column's shares
 * against.
 */
enum Orthogonalisation {
  /** The column as it was given. */
  CLASSICAL,
  /** What the earlier subtractions have left of it. */
  MODIFIED;

  Qr factor(Matrix a, Run run) {
    int m = a.rows();
    int n = a.columns();
    int k = Math.min(m, n);
    Matrix columns = a.requireFinite().transpose();
    double[] q = new double[k * m];
    double[] r = new double[k * n];
    for (int j = 0; j < n; j++) {
      run.checkpoint();
      double[] rest = columns.row(j);
      double size = Vectors.norm(rest);
      double[] shares = remove(q, Math.min(j, k), rest);
      for (int i = 0; i < shares.length; i++) {
        r[i * n + j] = shares[i];
      }
      if (j < k) {
        double length = Vectors.norm(rest);
        if (length > 0x1p-50 * size) {
          r[j * n + j] = length;
        } else {
          rest = freshDirection(q, j, m);
          length = Vectors.norm(rest);
        }
        for (int i = 0; i < m; i++) {
          q[j * m + i] = rest[i] / length;
        }
      }
    }
    return new Qr(Matrix.wrap(k, m, q).transpose(), Matrix.wrap(k, n, r));
  }

  /** Takes from x its shares of the first count directions, and returns them. */
  private double[] remove(double[] q, int count, double[] x) {
    double[] measured = this == CLASSICAL ? x.clone() : x;
    double[] shares = new double[count];
    for (int i = 0; i < count; i++) {
      shares[i] = Vectors.dot(q, i * x.length, measured, 0, x.length);
      Vectors.axpy(-shares[i], q, i * x.length, x, 0, x.length);
    }
    return shares;
  }

  /**
   * A dependent column leaves only noise. In its place goes what is left of the axis farthest from
   * the span so far.
   */
  private static double[] freshDirection(double[] q, int count, int m) {
    double[] covered = new double[m];
    for (int at = 0; at < count * m; at++) {
      covered[at % m] += q[at] * q[at];
    }
    double[] axis = new double[m];
    axis[IntStream.range(0, m).reduce(0, (i, j) -> covered[j] < covered[i] ? j : i)] = 1;
    MODIFIED.remove(q, count, axis);
    MODIFIED.remove(q, count, axis);
    return axis;
  }
}
