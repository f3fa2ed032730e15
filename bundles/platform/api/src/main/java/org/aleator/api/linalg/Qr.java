package org.aleator.api.linalg;

import org.aleator.api.result.Verdict;

/**
 * A = Q R, with k the lesser side of A. The verdict is undefined if the columns of A are dependent;
 * the factors are valid even then.
 *
 * @param q k orthonormal columns
 * @param r k rows, upper triangular, with no negative value on the diagonal
 */
public record Qr(Matrix q, Matrix r) implements Factor {
  @Override
  public Verdict verdict() {
    return LeastSquares.independence(r, r.columns(), q.rows());
  }

  @Override
  public Matrix solve(Matrix b) {
    Matrix right =
        Matrix.wrap(b.rows(), b.columns(), Triangular.rightSide(verdict(), q, b)).transpose();
    Matrix left = q.transpose();
    int m = q.rows();
    Matrix x =
        Matrix.tabulate(
            r.rows(),
            b.columns(),
            (i, j) -> Triangular.dot(left.values(), i * m, right.values(), j * m, m));
    Triangular.UPPER.solve(r.values(), r.rows(), x.values(), b.columns());
    return x;
  }

  @Override
  public double logDeterminant() {
    return Triangular.logDiagonal(r);
  }
}
