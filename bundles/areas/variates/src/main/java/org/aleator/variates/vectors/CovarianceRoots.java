package org.aleator.variates.vectors;

import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.linalg.Cholesky;
import org.aleator.api.linalg.CholeskyMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.kernels.Vectors;

/** Triangular roots of covariance matrices, which may be singular. */
final class CovarianceRoots {
  /**
   * A variable with no more than this share of its variance left, given those before it, has none.
   */
  private static final double NONE_LEFT = 1e-13;

  private CovarianceRoots() {}

  /**
   * The lower triangular L with A = L L'. It has a zero column for each variable that the earlier
   * ones determine. Empty if A is indefinite.
   */
  static Optional<Matrix> of(Matrix a, Run run) {
    Cholesky definite = run.use(CholeskyMethod.class).factor(a, run);
    boolean clear =
        definite.verdict().isOk()
            && IntStream.range(0, a.rows())
                .allMatch(j -> Math.pow(definite.lower().get(j, j), 2) > NONE_LEFT * a.get(j, j));
    return clear ? Optional.of(definite.lower()) : semidefinite(a, run::checkpoint);
  }

  /** The same, by Cholesky's method with the spent pivots passed over. */
  static Optional<Matrix> semidefinite(Matrix a, Runnable checkpoint) {
    int n = a.rows();
    double[] l = new double[n * n];
    for (int j = 0; j < n; j++) {
      checkpoint.run();
      double left = a.get(j, j) - Vectors.dot(l, j * n, l, j * n, j);
      double pivot = left > NONE_LEFT * Math.abs(a.get(j, j)) ? Math.sqrt(left) : 0;
      for (int i = j; i < n; i++) {
        double rest = a.get(i, j) - Vectors.dot(l, i * n, l, j * n, j);
        if (pivot == 0
            && !(Math.abs(rest) <= 1e-6 * Math.sqrt(a.get(i, i)) * Math.sqrt(a.get(j, j)))) {
          return Optional.empty();
        }
        l[i * n + j] = pivot == 0 ? 0 : rest / pivot;
      }
    }
    return Optional.of(Matrix.wrap(n, n, l));
  }

  /** Of the determinant of L L'. */
  static double logDeterminant(Matrix lower) {
    return IntStream.range(0, lower.rows()).mapToDouble(j -> 2 * Math.log(lower.get(j, j))).sum();
  }
}
