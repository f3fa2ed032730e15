package org.aleator.regression.extreme;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.QrMethod;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.SmallCholesky;
import org.aleator.regression.design.DesignColumns;

/**
 * Weighted regressions on the same columns, again and again. The zeros of a factor's indicators are
 * passed over, so that its levels together cost as much as one dense column.
 */
final class NormalEquations {
  /** A column that keeps less of its weighted sum of squares leaves a step too few digits. */
  private static final double NEGLIGIBLE = 1e-11;

  private static final int[] DENSE = {};

  private final double[][] x;
  private final int[][] filled;
  private final Run run;
  private double[] factor = {};

  NormalEquations(double[][] x, Run run) {
    this.x = x;
    this.run = run;
    filled = Arrays.stream(x).map(NormalEquations::filledRows).toArray(int[][]::new);
  }

  private static int[] filledRows(double[] column) {
    int[] rows =
        IntStream.range(0, column.length)
            .filter(i -> column[i] != 0)
            .limit(column.length / 8 + 1L)
            .toArray();
    return rows.length > column.length / 8 ? DENSE : rows;
  }

  /** Sets the weights of the solves that follow. */
  void weigh(double[] w) {
    int p = x.length;
    double[] gram = new double[Matrix.size(p, p)];
    run.parallel(
        p,
        j -> {
          int[] rows = filled[j];
          double[] values =
              rows.length == 0
                  ? product(w, x[j])
                  : DesignColumns.tabulate(rows.length, m -> w[rows[m]] * x[j][rows[m]]);
          for (int k = 0; k < p; k++) {
            // Of two columns, the sparser one works out their product.
            boolean alike = (rows.length == 0) == (filled[k].length == 0);
            if (alike ? k <= j : rows.length > 0) {
              gram[Math.max(j, k) * p + Math.min(j, k)] =
                  rows.length == 0 ? Vectors.dot(values, x[k]) : gathered(values, rows, x[k]);
            }
          }
        });
    factor = SmallCholesky.definite(gram, p, NEGLIGIBLE).orElseGet(() -> byQr(w));
  }

  /** The same factor, where the cross products would lose the rows of little weight. */
  private double[] byQr(double[] w) {
    return run.use(QrMethod.class).weightedTriangle(x, w, run).transpose().values();
  }

  private static double[] product(double[] a, double[] b) {
    double[] product = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      product[i] = a[i] * b[i];
    }
    return product;
  }

  private static double gathered(double[] values, int[] rows, double[] column) {
    double sum = 0;
    for (int m = 0; m < rows.length; m++) {
      sum += values[m] * column[rows[m]];
    }
    return sum;
  }

  /** The b for which X'WX b = X'v. */
  double[] solve(double[] v) {
    double[] right = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      right[j] = filled[j].length == 0 ? Vectors.dot(x[j], v) : 0;
      for (int i : filled[j]) {
        right[j] += x[j][i] * v[i];
      }
    }
    return SmallCholesky.solve(factor, right, x.length);
  }

  /** X b. */
  double[] times(double[] b) {
    double[] sum = new double[x[0].length];
    for (int j = 0; j < x.length; j++) {
      if (filled[j].length == 0) {
        Vectors.axpy(b[j], x[j], 0, sum, 0, sum.length);
      }
      for (int i : filled[j]) {
        sum[i] += b[j] * x[j][i];
      }
    }
    return sum;
  }
}
