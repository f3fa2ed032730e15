package org.aleator.api.linalg;

import java.util.Arrays;
import org.aleator.api.result.Verdict;

/**
 * P A = L U. The verdict is undefined if a pivot is zero; the factors are valid even then.
 *
 * @param packed U, with L below the diagonal; the diagonal of L is ones
 * @param order row i of P A is row {@code order[i]} of A
 * @param parity the determinant of P
 */
public record Lu(Matrix packed, int[] order, int parity, Verdict verdict) implements Factor {
  /** L, with as many columns as the lesser side of A. */
  public Matrix lower() {
    return Matrix.tabulate(
        packed.rows(),
        Math.min(packed.rows(), packed.columns()),
        (i, j) -> i > j ? packed.get(i, j) : i == j ? 1 : 0);
  }

  /** U, with as many rows as the lesser side of A. */
  public Matrix upper() {
    return Matrix.tabulate(
        Math.min(packed.rows(), packed.columns()),
        packed.columns(),
        (i, j) -> i <= j ? packed.get(i, j) : 0);
  }

  @Override
  public Matrix solve(Matrix b) {
    int n = packed.requireSquare();
    int width = b.columns();
    double[] x = Triangular.rightSide(verdict, packed, b);
    for (int i = 0; i < n; i++) {
      System.arraycopy(b.values(), order[i] * width, x, i * width, width);
    }
    Triangular.UNIT_LOWER.solve(packed.values(), n, x, width);
    Triangular.UPPER.solve(packed.values(), n, x, width);
    return Matrix.wrap(n, width, x);
  }

  /** The solution of A'x = b. */
  public double[] solveTransposed(double[] b) {
    int n = packed.requireSquare();
    double[] y = Triangular.rightSide(verdict, packed, Matrix.wrap(b.length, 1, b));
    Triangular.UPPER.solveTransposed(packed.values(), n, y, 1);
    Triangular.UNIT_LOWER.solveTransposed(packed.values(), n, y, 1);
    double[] x = new double[n];
    for (int i = 0; i < n; i++) {
      x[order[i]] = y[i];
    }
    return x;
  }

  @Override
  public double logDeterminant() {
    packed.requireSquare();
    return Triangular.logDiagonal(packed);
  }

  /** The sign of the determinant: -1, 0 or 1. */
  public int sign() {
    return (int) Arrays.stream(packed.diagonal()).map(Math::signum).reduce(parity, (a, b) -> a * b);
  }
}
