package org.aleator.conformance.linalg;

import java.util.Arrays;
import org.aleator.api.Run;
import org.aleator.api.conformance.Checks;
import org.aleator.api.linalg.Matrix;
import org.aleator.kernels.Vectors;

/** The matrices that the checks use, and plain arithmetic to judge the answers with. */
final class Matrices {
  /** Symmetric and diagonally dominant, with the determinant 51 and the trace 12. */
  static final Matrix DOMINANT =
      Matrix.of(new double[] {4, 1, 0}, new double[] {1, 3, 1}, new double[] {0, 1, 5});

  static final Matrix NOT_FINITE = Matrix.ofDiagonal(1, Double.NaN);
  static final Matrix SINGULAR = Matrix.tabulate(2, 2, (i, j) -> 1);

  private Matrices() {}

  static Matrix random(int rows, int columns, Run run) {
    double[] values = new double[rows * columns];
    run.stream().normals(values, values.length);
    return Matrix.wrap(rows, columns, values);
  }

  /** Symmetric, and positive definite by dominance. */
  static Matrix definite(int n) {
    return Matrix.tabulate(n, n, (i, j) -> i == j ? n : Math.sin(i * j + 1));
  }

  static Matrix times(Matrix a, Matrix b) {
    Matrix columns = b.transpose();
    return Matrix.tabulate(
        a.rows(),
        b.columns(),
        (i, j) ->
            Vectors.dot(a.values(), i * a.columns(), columns.values(), j * b.rows(), b.rows()));
  }

  static void same(String what, Matrix value, Matrix expected) {
    Checks.near(
        "the largest error of " + what,
        Arrays.stream(value.plus(-1, expected).values()).map(Math::abs).max().orElse(0),
        0,
        1e-9);
  }

  static void orthonormal(String what, Matrix q) {
    same(what + "'" + what, times(q.transpose(), q), Matrix.identity(q.columns()));
  }
}
