package org.aleator.api.linalg;

import java.util.Arrays;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Makes a matrix triangular by orthogonal steps. */
@ConsumerType
@Kind(name = "qr", summary = "Factors a matrix as Q R", byDefault = "householder")
public interface QrMethod {
  /** The factors of a finite matrix of any shape. */
  Qr factor(Matrix a, Run run);

  /** R alone, which may be much less work. */
  default Matrix triangle(Matrix a, Run run) {
    return factor(a, run).r();
  }

  /**
   * The square R with R'R = X'WX, for X given as its columns and a weight for each row that is not
   * negative. X is never copied whole.
   */
  default Matrix weightedTriangle(double[][] columns, double[] weights, Run run) {
    int n = columns.length;
    if (Arrays.stream(columns).anyMatch(column -> column.length != weights.length)) {
      throw new InputException(
          "Every column needs a value for each of the " + weights.length + " weights.");
    }
    int height = Math.max(2048, 16 * n);
    double[] r = {};
    int top = 0;
    do {
      // The triangle so far goes on top of the next rows. Rows of zeros make a short matrix square.
      int count = Math.min(height, weights.length - top);
      int rows = Math.max(n, top == 0 ? count : n + count);
      double[] block = Arrays.copyOf(r, Matrix.size(rows, n));
      for (int i = 0; i < count; i++) {
        double root = Math.sqrt(weights[top + i]);
        for (int j = 0; j < n; j++) {
          block[r.length + i * n + j] = root * columns[j][top + i];
          if (!Double.isFinite(block[r.length + i * n + j])) {
            throw new InputException(
                "Row "
                    + (top + i + 1)
                    + ", column "
                    + (j + 1)
                    + " must be finite, with a finite weight that is not negative.");
          }
        }
      }
      r = triangle(Matrix.wrap(rows, n, block), run).values();
      top += count;
    } while (top < weights.length);
    return Matrix.wrap(n, n, r);
  }

  /** Least squares, with no need for Q. */
  default LeastSquares leastSquares(Matrix a, double[] b, Run run) {
    a.requireRows(b.length);
    int n = a.columns();
    return LeastSquares.of(
        triangle(Matrix.tabulate(a.rows(), n + 1, (i, j) -> j < n ? a.get(i, j) : b[i]), run),
        a.rows());
  }
}
