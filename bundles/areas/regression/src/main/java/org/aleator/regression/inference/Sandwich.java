package org.aleator.regression.inference;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Triangular;
import org.aleator.api.regression.DesignBuilder;
import org.aleator.api.regression.StandardErrors;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.SmallCholesky;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.design.ModelFrame;

/**
 * A covariance that does not trust the model's variance: inverse(R) M inverse(R'). The meat M is
 * summed over rows in the basis in which the weighted design is orthonormal, so that columns far
 * from zero cost it no digits.
 *
 * @param r the triangle of the weighted design
 * @param meat M
 * @param clusters how many there are, if the errors are clustered
 */
public record Sandwich(Matrix r, Matrix meat, Optional<Integer> clusters) {
  /** With fewer clusters, the tests reject too often (Cameron and Miller, 2015). */
  private static final int FEW_CLUSTERS = 30;

  /**
   * A fit as the sandwich sees it.
   *
   * @param kept the positions of the estimable columns
   * @param weights the working weights
   * @param scores the derivative of each row's log-likelihood with respect to its eta
   * @param linear whether it is least squares, whose clustered errors allow for the coefficients
   *     too
   */
  public record Scores(int[] kept, Matrix r, double[] weights, double[] scores, boolean linear) {}

  /** By any method but the model's own. */
  public static Sandwich of(StandardErrors errors, ModelFrame design, Scores fit, Run run) {
    int p = fit.kept().length;
    int n = design.used();
    if (n <= p) {
      throw new InputException(
          "--se needs more rows than coefficients, since an exact fit has no residuals.");
    }
    Optional<int[]> codes =
        errors
            .group()
            .map(group -> run.use(DesignBuilder.class).factor(design.table(), group, run).codes());
    Map<Integer, double[]> sums = new TreeMap<>();
    int lags =
        errors.method() == StandardErrors.Method.NEWEY_WEST
            ? errors.lags().orElse((int) (4 * Math.pow(n / 100.0, 2.0 / 9)))
            : 0;
    if (lags >= n) {
      throw new InputException("--lags must be less than the " + n + " rows.");
    }
    double[][] recent = new double[lags + 1][p];
    double[] meat = new double[p * p];
    boolean exact = false;
    for (int i = 0, seen = 0; i < design.y().length; i++) {
      if (design.weights()[i] == 0) {
        continue;
      }
      run.checkpoint();
      double[] q = orthonormal(fit.r(), design.x().columns(), fit.kept(), i);
      double rest = 1 - fit.weights()[i] * Vectors.dot(q, q);
      exact |= rest < 1e-9;
      double score =
          errors.method() != StandardErrors.Method.HC3
              ? fit.scores()[i]
              : rest < 1e-9 ? 0 : fit.scores()[i] / rest;
      Vectors.scale(score, q, 0, p);
      if (codes.isPresent()) {
        Vectors.axpy(1, q, 0, sums.computeIfAbsent(codes.get()[i], code -> new double[p]), 0, p);
        continue;
      }
      // Twice each earlier score, since the sum is made symmetric at the end.
      double[] weighted = q.clone();
      for (int lag = 1; lag <= Math.min(lags, seen); lag++) {
        Vectors.axpy(
            2 - 2.0 * lag / (lags + 1), recent[(seen - lag) % recent.length], 0, weighted, 0, p);
      }
      recent[seen++ % recent.length] = q;
      addProduct(q, weighted, meat);
    }
    if (exact) {
      run.warn(
          "Some rows have a leverage of 1, so their residuals are 0 whatever their variance, and the robust errors of the coefficients that they determine are too small.");
    }
    sums.values().forEach(sum -> addProduct(sum, sum, meat));
    double factor =
        codes.isPresent()
            ? clusterFactor(sums.size(), run) * (fit.linear() ? (n - 1.0) / (n - p) : 1)
            : errors.method() == StandardErrors.Method.HC1 ? (double) n / (n - p) : 1;
    return new Sandwich(
        fit.r(),
        Matrix.tabulate(p, p, (i, j) -> factor * (meat[i * p + j] + meat[j * p + i]) / 2),
        codes.map(known -> sums.size()));
  }

  private static double clusterFactor(int count, Run run) {
    if (count < 2) {
      throw new InputException("Clustered errors need at least two clusters, and --group has one.");
    }
    if (count < FEW_CLUSTERS) {
      run.warn(
          "There are only "
              + count
              + " clusters. With fewer than about "
              + FEW_CLUSTERS
              + ", clustered errors tend to be too small. Consider regression:mixed.");
    }
    return count / (count - 1.0);
  }

  private static void addProduct(double[] a, double[] b, double[] sum) {
    for (int j = 0; j < a.length; j++) {
      Vectors.axpy(a[j], b, 0, sum, j * b.length, b.length);
    }
  }

  /** The solution q of R'q = x, for one row of the estimable columns. */
  private static double[] orthonormal(Matrix r, double[][] columns, int[] kept, int row) {
    double[] q = DesignColumns.tabulate(kept.length, j -> columns[kept[j]][row]);
    Triangular.UPPER.solveTransposed(r.values(), q.length, q, 1);
    return q;
  }

  /** The covariance of the estimable coefficients. */
  public Matrix covariance() {
    int p = r.rows();
    double[] half = meat.values().clone();
    Triangular.UPPER.solve(r.values(), p, half, p);
    double[] whole = Matrix.wrap(p, p, half).transpose().values();
    Triangular.UPPER.solve(r.values(), p, whole, p);
    return Matrix.tabulate(p, p, (i, j) -> (whole[i * p + j] + whole[j * p + i]) / 2);
  }

  /** The variance of the linear predictor at each row of the estimable columns. */
  double[] variances(double[][] columns, int rows) {
    int[] all = IntStream.range(0, columns.length).toArray();
    return DesignColumns.tabulate(
        rows,
        i -> {
          double[] q = orthonormal(r, columns, all, i);
          return Math.max(0, Vectors.dot(q, meat.times(q)));
        });
  }

  /** The standard errors of the estimable coefficients. */
  public double[] errors() {
    return Arrays.stream(covariance().diagonal()).map(v -> Math.sqrt(Math.max(0, v))).toArray();
  }

  /** Wald's F for all the effects Q'y from one on; NaN if too few clusters leave it undefined. */
  public double waldF(double[] effects, int from) {
    int count = r.rows() - from;
    double[] tested = Arrays.copyOfRange(effects, from, r.rows());
    return SmallCholesky.definite(
            Matrix.tabulate(count, count, (i, j) -> meat.get(from + i, from + j)).values(),
            count,
            1e-10)
        .map(l -> SmallCholesky.forward(l, tested, count))
        .map(z -> Vectors.dot(z, z) / count)
        .orElse(Double.NaN);
  }
}
