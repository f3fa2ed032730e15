package org.aleator.regression.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Multiplier;
import org.aleator.api.linalg.QrMethod;
import org.aleator.api.linalg.Triangular;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.kernels.Strip;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;

/**
 * Reduces a weighted problem to a triangle a block of rows at a time, so that the design is never
 * copied whole.
 */
public final class TriangularFactors {
  private TriangularFactors() {}

  /** Applies a step to each block of the weighted design, with the response as one more column. */
  static List<Matrix> ofBlocks(
      RegressionProblem problem, BiFunction<Matrix, Run, Matrix> step, Run run) {
    int rows = problem.rows();
    int height = Math.max(2048, 16 * problem.columns().length);
    int count = Math.max(1, rows / height);
    if (count == 1) {
      return List.of(step.apply(block(problem, 0, rows), run));
    }
    List<Matrix> parts = new ArrayList<>();
    run.blocks(
        count,
        (b, inner) ->
            step.apply(
                block(problem, (int) b * height, b == count - 1 ? rows : ((int) b + 1) * height),
                inner),
        parts::add);
    return parts;
  }

  private static Matrix block(RegressionProblem problem, int from, int to) {
    int width = problem.columns().length + 1;
    // Rows of zeros change nothing, and make every triangle square.
    int height = Math.max(width, to - from);
    double[] values = new double[Matrix.size(height, width)];
    double[] roots = new double[to - from];
    for (int i = from; i < to; i++) {
      roots[i - from] = Math.sqrt(problem.weights()[i]);
    }
    for (int tile = from; tile < to; tile += 128) {
      int end = Math.min(to, tile + 128);
      for (int j = 0; j < width; j++) {
        double[] column = j < width - 1 ? problem.columns()[j] : problem.response();
        for (int i = tile, at = (tile - from) * width + j; i < end; i++, at += width) {
          values[at] = roots[i - from] * column[i];
        }
      }
    }
    return Matrix.wrap(height, width, values);
  }

  static Matrix stack(List<Matrix> parts) {
    int width = parts.get(0).columns();
    return Matrix.tabulate(
        parts.size() * width, width, (i, j) -> parts.get(i / width).get(i % width, j));
  }

  /** The R of the weighted design with the response as one more column. */
  public static Matrix of(RegressionProblem problem, QrMethod qr, Run run) {
    double[][] all = Arrays.copyOf(problem.columns(), problem.columns().length + 1);
    all[all.length - 1] = problem.response();
    return qr.weightedTriangle(all, problem.weights(), run);
  }

  /**
   * The coefficients, with no refinement and no test of rank: for the inner steps of an iteration.
   */
  public static double[] solve(RegressionProblem problem, Run run) {
    int p = problem.columns().length;
    if (!isFinite(problem)) {
      return DesignColumns.filled(p, Double.NaN);
    }
    return solve(of(problem, run.use(QrMethod.class), run));
  }

  /** The coefficients, from the triangle that has the response as its last column. */
  public static double[] solve(Matrix triangle) {
    int p = triangle.columns() - 1;
    double[] b = Arrays.copyOf(triangle.column(p), p);
    Triangular.UPPER.solve(leading(triangle).values(), p, b, 1);
    return b;
  }

  /** Whether the weights and the response are finite. */
  public static boolean isFinite(RegressionProblem problem) {
    return Double.isFinite(Vectors.sum(problem.weights()) + Vectors.sum(problem.response()));
  }

  /** Without the response's row and column. */
  public static Matrix leading(Matrix triangle) {
    return Matrix.tabulate(triangle.columns() - 1, triangle.columns() - 1, triangle::get);
  }

  /** The inverse of an upper triangle. */
  public static Matrix inverse(Matrix r) {
    double[] inverse = Matrix.identity(r.rows()).values().clone();
    Triangular.UPPER.solve(r.values(), r.rows(), inverse, r.rows());
    return Matrix.wrap(r.rows(), r.rows(), inverse);
  }

  /** The roots of the diagonal of the inverse of R'R, times a scale. */
  public static double[] errors(Matrix r, double scale) {
    Matrix inverse = inverse(r);
    return DesignColumns.tabulate(r.rows(), j -> scale * Vectors.norm(inverse.row(j)));
  }

  /** The inverse of R'R, times the square of a scale. */
  public static Matrix covariance(Matrix r, double scale, Run run) {
    Matrix inverse = inverse(r);
    return run.use(Multiplier.class)
        .gram(Matrix.tabulate(r.rows(), r.rows(), (i, j) -> scale * inverse.get(j, i)), run);
  }

  /** For each row x, its weight times the squared length of the solution of R'z = x. */
  public static double[] leverage(Matrix r, double[][] columns, double[] weights, Run run) {
    return Strip.squaredLengths(columns, weights, inverse(r).values(), run);
  }

  /** The most by which the other columns inflate a standard error. Units cannot change it. */
  public static double condition(Matrix r) {
    Matrix inverse = inverse(r);
    return Vectors.largest(
        DesignColumns.tabulate(
            r.rows(), j -> Vectors.norm(r.column(j)) * Vectors.norm(inverse.row(j))));
  }
}
