package org.aleator.linalg.qr;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Qr;
import org.aleator.api.linalg.QrMethod;
import org.aleator.api.linalg.Rotation;
import org.osgi.service.component.annotations.Component;

/**
 * Zeroes one entry at a time, row by row, and keeps each rotation as one number in that entry's
 * place.
 */
@Component
@Algorithm(
    name = "givens",
    summary = "Plane rotations",
    advice = "For a matrix that is nearly triangular: zeros cost nothing",
    literature = "Givens (1958); Stewart (1976)")
public final class Givens implements QrMethod {
  @Override
  public Qr factor(Matrix a, Run run) {
    Matrix packed = rotate(a, run);
    int k = Math.min(a.rows(), a.columns());
    Matrix q = Matrix.tabulate(a.rows(), k, (i, j) -> i == j ? 1 : 0);
    for (int i = a.rows() - 1; i > 0; i--) {
      run.checkpoint();
      for (int j = Math.min(i, k) - 1; j >= 0; j--) {
        if (packed.get(i, j) != 0) {
          Rotation.unpack(packed.get(i, j)).inverse().apply(q.values(), j * k, i * k, k);
        }
      }
    }
    return PositiveDiagonal.positive(q, upper(packed));
  }

  @Override
  public Matrix triangle(Matrix a, Run run) {
    return PositiveDiagonal.positive(upper(rotate(a, run)));
  }

  private static Matrix rotate(Matrix a, Run run) {
    int n = a.columns();
    double[] x = a.requireFinite().values().clone();
    for (int i = 1; i < a.rows(); i++) {
      run.checkpoint();
      for (int j = 0; j < Math.min(i, n); j++) {
        if (x[i * n + j] != 0) {
          Rotation rotation = Rotation.zeroing(x[j * n + j], x[i * n + j]);
          rotation.apply(x, j * n + j, i * n + j, n - j);
          x[i * n + j] = rotation.packed();
        }
      }
    }
    return Matrix.wrap(a.rows(), n, x);
  }

  private static Matrix upper(Matrix packed) {
    return Matrix.tabulate(
        Math.min(packed.rows(), packed.columns()),
        packed.columns(),
        (i, j) -> i <= j ? packed.get(i, j) : 0);
  }
}
