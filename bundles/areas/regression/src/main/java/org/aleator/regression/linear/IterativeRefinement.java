package org.aleator.regression.linear;

import java.util.Arrays;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Triangular;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.kernels.Vectors;

/**
 * Iterative refinement by the corrected seminormal equations (Björck, 1987). The residuals and X'Wr
 * are both in double-double, so the limit is the exact solution for the data as they are stored,
 * however large the residuals.
 */
final class IterativeRefinement {
  private IterativeRefinement() {}

  /** Improves the coefficients in place, and returns their residuals. */
  static double[] refine(RegressionProblem problem, Matrix r, double[] b, Run run) {
    double last = Double.POSITIVE_INFINITY;
    for (int pass = 0; ; pass++) {
      run.checkpoint();
      double[] high = problem.response().clone();
      double[] low = new double[high.length];
      for (int j = 0; j < b.length; j++) {
        for (int i = 0; i < high.length; i++) {
          addProduct(high, low, i, -b[j], problem.columns()[j][i]);
        }
      }
      double[] step = crossProducts(problem, high, low);
      Triangular.UPPER.solveTransposed(r.values(), b.length, step, 1);
      double size = Vectors.norm(step);
      Triangular.UPPER.solve(r.values(), b.length, step, 1);
      double[] next = Vectors.plus(b, 1, step);
      // The first correction of an ill-conditioned fit may overshoot, so only later ones must
      // shrink.
      if (pass == 12
          || !Double.isFinite(size)
          || (pass > 2 && size >= last / 2)
          || Arrays.equals(next, b)) {
        return Vectors.plus(high, 1, low);
      }
      last = size;
      System.arraycopy(next, 0, b, 0, b.length);
    }
  }

  private static double[] crossProducts(RegressionProblem problem, double[] high, double[] low) {
    double[] w = problem.weights();
    double[] sum = new double[problem.columns().length];
    double[] error = new double[sum.length];
    for (int i = 0; i < w.length; i++) {
      double head = w[i] * high[i];
      double tail = Math.fma(w[i], high[i], -head) + w[i] * low[i];
      for (int j = 0; j < sum.length; j++) {
        double x = problem.columns()[j][i];
        addProduct(sum, error, j, x, head);
        error[j] += x * tail;
      }
    }
    return Vectors.plus(sum, 1, error);
  }

  private static void addProduct(double[] high, double[] low, int at, double a, double b) {
    double product = a * b;
    double sum = high[at] + product;
    double part = sum - high[at];
    low[at] += (high[at] - (sum - part)) + (product - part) + Math.fma(a, b, -product);
    high[at] = sum;
  }
}
