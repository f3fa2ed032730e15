package org.aleator.api.linalg;

import java.util.Arrays;
import org.aleator.api.result.Verdict;

/**
 * A = U diag(values) V', with k the lesser side of A.
 *
 * @param u k orthonormal columns
 * @param values the k singular values, largest first
 * @param v k orthonormal columns
 */
public record Svd(Matrix u, double[] values, Matrix v, Verdict verdict) implements Factor {
  /**
   * The number of singular values above rounding: the greater side of A, times epsilon, times the
   * largest.
   */
  public int rank() {
    return rank(Math.max(u.rows(), v.rows()) * 0x1p-52);
  }

  /** The number of singular values above this share of the largest. */
  public int rank(double tolerance) {
    return (int) Arrays.stream(values).filter(value -> value > tolerance * values[0]).count();
  }

  /** The largest singular value over the least. */
  public double condition() {
    return values[0] == 0 ? Double.POSITIVE_INFINITY : values[0] / values[values.length - 1];
  }

  /**
   * The shortest least-squares solution, which leaves out the values beyond the {@link #rank()}.
   */
  @Override
  public Matrix solve(Matrix b) {
    Matrix right =
        Matrix.wrap(b.rows(), b.columns(), Triangular.rightSide(verdict, u, b)).transpose();
    Matrix left = u.transpose();
    int m = u.rows();
    int rank = rank();
    double[] y =
        Matrix.tabulate(
                b.columns(),
                rank,
                (j, k) ->
                    Triangular.dot(left.values(), k * m, right.values(), j * m, m) / values[k])
            .values();
    return Matrix.tabulate(
        v.rows(),
        b.columns(),
        (i, j) -> Triangular.dot(v.values(), i * v.columns(), y, j * rank, rank));
  }

  @Override
  public double logDeterminant() {
    return Arrays.stream(values).map(Math::log).sum();
  }
}
