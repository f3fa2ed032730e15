package org.aleator.api.linalg;

import java.util.Arrays;
import org.aleator.api.result.Verdict;

/**
 * Substitution in place, with no threads and no allocation. T is n by n and B is n by width, both
 * stored by rows; only the named triangle of T is read.
 */
public enum Triangular {
  /** The lower triangle. */
  LOWER,
  /** The lower triangle, with ones for its diagonal. */
  UNIT_LOWER,
  /** The upper triangle. */
  UPPER;

  /** Overwrites B with the solution of T X = B. */
  public void solve(double[] t, int n, double[] b, int width) {
    for (int step = 0; step < n; step++) {
      int i = this == UPPER ? n - 1 - step : step;
      int from = this == UPPER ? i + 1 : 0;
      if (width == 1) {
        b[i] -= dot(t, i * n + from, b, from, step);
      } else {
        for (int k = from; k < from + step; k++) {
          subtractRow(t[i * n + k], b, k * width, i * width, width);
        }
      }
      divideRow(t[i * n + i], b, i * width, width);
    }
  }

  /** Overwrites B with the solution of T'X = B. */
  public void solveTransposed(double[] t, int n, double[] b, int width) {
    for (int step = 0; step < n; step++) {
      int i = this == UPPER ? step : n - 1 - step;
      divideRow(t[i * n + i], b, i * width, width);
      for (int k = this == UPPER ? i + 1 : 0; k < (this == UPPER ? n : i); k++) {
        subtractRow(t[i * n + k], b, i * width, k * width, width);
      }
    }
  }

  private void divideRow(double pivot, double[] b, int at, int width) {
    for (int j = 0; j < width && this != UNIT_LOWER; j++) {
      b[at + j] /= pivot;
    }
  }

  private static void subtractRow(double factor, double[] b, int from, int to, int width) {
    for (int j = 0; j < width; j++) {
      b[to + j] -= factor * b[from + j];
    }
  }

  /** Four partial sums, so that an addition need not wait for the last. */
  static double dot(double[] x, int fromX, double[] y, int fromY, int count) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = 0;
    for (; i + 3 < count; i += 4) {
      a += x[fromX + i] * y[fromY + i];
      b += x[fromX + i + 1] * y[fromY + i + 1];
      c += x[fromX + i + 2] * y[fromY + i + 2];
      d += x[fromX + i + 3] * y[fromY + i + 3];
    }
    for (; i < count; i++) {
      a += x[fromX + i] * y[fromY + i];
    }
    return (a + b) + (c + d);
  }

  /** The log of the absolute product of the diagonal. */
  static double logDiagonal(Matrix t) {
    return Arrays.stream(t.diagonal()).map(x -> Math.log(Math.abs(x))).sum();
  }

  /** A copy of the right side, once the factor is known to be valid and of its size. */
  static double[] rightSide(Verdict verdict, Matrix factor, Matrix b) {
    if (!verdict.isOk()) {
      throw new IllegalStateException("This factor cannot solve. " + verdict.reason());
    }
    factor.requireRows(b.rows());
    return b.values().clone();
  }
}
