package org.aleator.api.linalg;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;

/**
 * The x that makes the length of b - A x least.
 *
 * @param coefficients x; NaN if the columns of A are dependent
 * @param r the square triangle with R'R = A'A
 * @param effects Q'b, whose squares are the sums of squares that each column explains in turn
 * @param residualNorm the length of b - A x
 */
public record LeastSquares(
    double[] coefficients, Matrix r, double[] effects, double residualNorm, Verdict verdict)
    implements Outcome {
  /** From the R of A with b as one more column, where A has so many rows. */
  public static LeastSquares of(Matrix triangle, int rows) {
    int n = triangle.columns() - 1;
    Matrix.Entry padded = (i, j) -> i < triangle.rows() ? triangle.get(i, j) : 0;
    Matrix r = Matrix.tabulate(n, n, padded);
    double[] effects = IntStream.range(0, n).mapToDouble(i -> padded.at(i, n)).toArray();
    double[] x = effects.clone();
    Verdict verdict = independence(r, n, rows);
    if (verdict.isOk()) {
      Triangular.UPPER.solve(r.values(), n, x, 1);
    } else {
      Arrays.fill(x, Double.NaN);
    }
    return new LeastSquares(x, r, effects, Math.abs(padded.at(n, n)), verdict);
  }

  /**
   * A column is dependent if what the earlier ones leave of it is rounding, on that column's own
   * scale.
   */
  static Verdict independence(Matrix r, int columns, int rows) {
    double tolerance = 0x1p-52 * (16 + columns + 4 * Math.sqrt(rows));
    for (int j = 0; j < columns; j++) {
      double largest = 0;
      for (int i = 0; i < Math.min(j, r.rows()); i++) {
        largest = Math.max(largest, Math.abs(r.get(i, j)));
      }
      if (j >= r.rows() || !(Math.abs(r.get(j, j)) > tolerance * largest)) {
        return Verdict.undefined(
            "The matrix is singular (rank deficient): column "
                + (j + 1)
                + " is a combination of the columns before it.");
      }
    }
    return Verdict.OK;
  }
}
