package org.aleator.regression.penalized;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.iteration.Iteration;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.linalg.Cholesky;
import org.aleator.api.linalg.CholeskyMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.regression.Estimate;
import org.aleator.api.variates.Distribution;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;

/**
 * The Gehan loss with induced smoothing (Brown and Wang, 2007): the mean over events i of the sum
 * over j of r H((e_j - e_i) / r), where H(u) = u Phi(u) + phi(u), r = |x_i - x_j| / sqrt(n), and e
 * are the residuals.
 */
public record GehanLoss(
    double[][] rows, double[] logTimes, double[] events, Distribution normal, Run run)
    implements MultivariateFunction {
  private interface Pair {
    void accept(int i, int j, double[] difference, double r, double u);
  }

  private void forEachPair(double[] b, Pair visit) {
    int n = rows.length;
    double[] e = DesignColumns.tabulate(n, i -> logTimes[i] - Vectors.dot(rows[i], b));
    double[] difference = new double[b.length];
    for (int i = 0; i < n; i++) {
      run.checkpoint();
      for (int j = 0; j < n && events[i] == 1; j++) {
        for (int k = 0; k < b.length; k++) {
          difference[k] = rows[i][k] - rows[j][k];
        }
        double r = Math.sqrt(Vectors.dot(difference, difference) / n);
        if (r > 0) {
          visit.accept(i, j, difference, r, (e[j] - e[i]) / r);
        }
      }
    }
  }

  private static double phi(double u) {
    return Math.exp(-u * u / 2) / Math.sqrt(2 * Math.PI);
  }

  private double cdf(double u) {
    return Math.abs(u) > 9 ? (u > 0 ? 1 : 0) : normal.cdf(u);
  }

  @Override
  public double value(double[] b) {
    return gradient(b, new double[b.length]);
  }

  @Override
  public double gradient(double[] b, double[] gradient) {
    Arrays.fill(gradient, 0);
    double[] sum = {0};
    forEachPair(
        b,
        (i, j, difference, r, u) -> {
          double cdf = cdf(u);
          sum[0] += r * (u * cdf + phi(u));
          Vectors.axpy(cdf / rows.length, difference, 0, gradient, 0, b.length);
        });
    return sum[0] / rows.length;
  }

  @Override
  public void hessian(double[] b, double[] hessian) {
    System.arraycopy(curvature(b, GehanLoss::phi).values(), 0, hessian, 0, hessian.length);
  }

  private Matrix curvature(double[] b, DoubleUnaryOperator weight) {
    int p = b.length;
    double[] sum = new double[p * p];
    forEachPair(
        b,
        (i, j, difference, r, u) -> {
          double share = weight.applyAsDouble(u) / r / rows.length;
          for (int k = 0; k < p; k++) {
            Vectors.axpy(share * difference[k], difference, 0, sum, k * p, p);
          }
        });
    return Matrix.wrap(p, p, sum);
  }

  /**
   * The sandwich errors, with each row's share of the gradient as the variance of a U-statistic has
   * it.
   */
  public double[] errors(double[] b) {
    int n = rows.length;
    double[][] shares = new double[n][b.length];
    forEachPair(
        b,
        (i, j, difference, r, u) -> {
          Vectors.axpy(cdf(u) / n, difference, 0, shares[i], 0, b.length);
          Vectors.axpy(cdf(u) / n, difference, 0, shares[j], 0, b.length);
        });
    Cholesky bread = run.use(CholeskyMethod.class).factor(curvature(b, GehanLoss::phi), run);
    if (!bread.verdict().isOk()) {
      return DesignColumns.filled(b.length, Double.NaN);
    }
    Matrix influence = bread.solve(Matrix.of(shares).transpose());
    return DesignColumns.tabulate(b.length, k -> Vectors.norm(influence.row(k)));
  }

  /**
   * Adds lambda times the L1 norm. Each step minimises the quadratic bound that H'' &le; phi(0)
   * gives, from a point carried ahead by momentum.
   */
  public Estimate lasso(double lambda, Stopping stopping) {
    int p = rows[0].length;
    double[] b = new double[p];
    double[] ahead = b;
    Matrix bound = curvature(b, u -> phi(0));
    int[][] blocks = IntStream.range(0, p).mapToObj(j -> new int[] {j}).toArray(int[][]::new);
    Iteration iteration = new Iteration(stopping, run);
    for (int streak = 0; iteration.next(); streak++) {
      double[] gradient = new double[p];
      double value = gradient(ahead, gradient);
      double[] next = ahead.clone();
      new PenalizedDescent(
              new QuadraticLoss.OfHessian(bound, Arrays.stream(gradient).map(g -> -g).toArray()),
              new PenaltyFunction(PenaltyFunction.Shape.LASSO, 1, 1),
              blocks,
              DesignColumns.filled(p, 1),
              next,
              run)
          .solve(lambda, 1e-24 * value);
      double[] step = Vectors.plus(next, -1, ahead);
      double[] travel = Vectors.plus(next, -1, b);
      streak = Vectors.dot(step, bound.times(travel)) < 0 ? 0 : streak;
      ahead = Vectors.plus(next, streak / (streak + 3.0), travel);
      b = next;
      iteration.moved(Vectors.norm(step), Vectors.norm(b), Vectors.norm(step));
    }
    return new Estimate(b, iteration.count(), iteration.verdict());
  }

  /**
   * The Kaplan-Meier mean of the residuals, with any mass that is left on the largest. Ranks alone
   * give no intercept.
   */
  public double intercept(double[] b) {
    int n = rows.length;
    double[] e = DesignColumns.tabulate(n, i -> logTimes[i] - Vectors.dot(rows[i], b));
    List<Integer> order =
        IntStream.range(0, n)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(i -> e[i]).thenComparingDouble(i -> -events[i]))
            .toList();
    double surviving = 1;
    double mean = 0;
    for (int k = 0; k < n; k++) {
      double mass = (k == n - 1 ? 1 : events[order.get(k)]) * surviving / (n - k);
      mean += mass * e[order.get(k)];
      surviving -= mass;
    }
    return mean;
  }
}
