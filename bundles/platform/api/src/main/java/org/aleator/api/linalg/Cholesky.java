package org.aleator.api.linalg;

import org.aleator.api.result.Verdict;

/**
 * A = L L'.
 *
 * @param lower L, which means nothing if a minor failed
 * @param failingMinor the order of the first leading minor that is not positive; 0 if A is positive
 *     definite
 */
public record Cholesky(Matrix lower, int failingMinor) implements Factor {
  @Override
  public Verdict verdict() {
    return failingMinor == 0
        ? Verdict.OK
        : Verdict.undefined(
            "The matrix is not positive definite: its leading minor of order "
                + failingMinor
                + " is not positive, so it is singular or indefinite.");
  }

  @Override
  public Matrix solve(Matrix b) {
    double[] x = Triangular.rightSide(verdict(), lower, b);
    Triangular.LOWER.solve(lower.values(), b.rows(), x, b.columns());
    Triangular.LOWER.solveTransposed(lower.values(), b.rows(), x, b.columns());
    return Matrix.wrap(b.rows(), b.columns(), x);
  }

  /** The solution of L z = x, whose squared length is that of Mahalanobis. */
  public double[] whiten(double[] x) {
    double[] z = Triangular.rightSide(verdict(), lower, Matrix.wrap(x.length, 1, x));
    Triangular.LOWER.solve(lower.values(), z.length, z, 1);
    return z;
  }

  /** The inverse of A, for where it is itself the answer, such as a covariance. */
  public Matrix inverse() {
    return solve(Matrix.identity(lower.rows()));
  }

  @Override
  public double logDeterminant() {
    return failingMinor == 0 ? 2 * Triangular.logDiagonal(lower) : Double.NaN;
  }
}
