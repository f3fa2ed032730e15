package org.aleator.regression.extreme;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.linalg.QrMethod;
import org.aleator.api.regression.Estimate;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.kernels.Order;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.linear.FullRankFit;
import org.aleator.regression.linear.TriangularFactors;
import org.aleator.regression.reweighted.Reweighting;

/**
 * The minimax fit by Lawson's reweighting (1961), which multiplies each weight by its absolute
 * residual. That soon shows which rows matter but converges slowly, so a linear programme on those
 * rows finishes it.
 */
public final class Lawson implements Reweighting.Scheme {
  private final double[] y;
  private final double[] mass;
  private final NormalEquations equations;

  private Lawson(RegressionProblem problem, Run run) {
    y = problem.response();
    mass = DesignColumns.filled(y.length, 1);
    equations = new NormalEquations(problem.columns(), run);
  }

  /** The coefficients that make the largest absolute residual least. */
  public static Estimate fit(RegressionProblem problem, Run run) {
    int n = problem.rows();
    int p = problem.columns().length;
    double[] start = TriangularFactors.solve(problem, run);
    Lawson lawson = new Lawson(problem, run);
    int steps =
        Reweighting.solve(
                problem.columns(),
                start,
                DesignColumns.times(problem.columns(), start, n, run),
                lawson,
                Stopping.of(1e-6, 50),
                run)
            .iterations();
    int[] order = Order.of(lawson.mass);
    for (int count = Math.min(n, 8 * (p + 1)); ; count = Math.min(n, 4 * count)) {
      int[] rows = Arrays.copyOfRange(order, n - count, n);
      RegressionProblem part =
          RegressionProblem.of(
              DesignColumns.pick(problem.columns(), rows),
              DesignColumns.pick(problem.response(), rows));
      if (count < n
          && FullRankFit.firstDependent(
                  TriangularFactors.of(part, run.use(QrMethod.class), run), 1e-10)
              >= 0) {
        continue;
      }
      Estimate exact = programme(part, run);
      double[] b = Arrays.copyOf(exact.coefficients(), p);
      if (count == n
          || (exact.verdict().isOk()
              && Vectors.largest(DesignColumns.residuals(problem, b, run))
                  <= exact.coefficients()[p] * (1 + 1e-9))) {
        return new Estimate(b, steps + exact.iterations(), exact.verdict());
      }
    }
  }

  /**
   * With h + r and h - r all at least 0, their sum is 2 n h: so this is the quantile 0 of a doubled
   * problem.
   */
  private static Estimate programme(RegressionProblem part, Run run) {
    int n = part.rows();
    UnaryOperator<double[]> doubled =
        x -> DesignColumns.tabulate(2 * n, i -> i < n ? x[i] : -x[i - n]);
    double[][] columns =
        Stream.concat(
                Arrays.stream(part.columns()).map(doubled),
                Stream.<double[]>of(DesignColumns.filled(2 * n, -1)))
            .toArray(double[][]::new);
    return InteriorPoint.quantile(
        RegressionProblem.of(columns, doubled.apply(part.response())), 0, run);
  }

  @Override
  public double linearize(double[] eta, double[] response, double[] weights) {
    double[] r = Vectors.plus(y, -1, eta);
    double largest = Vectors.largest(r) + 1e-100;
    double heaviest = Vectors.largest(mass);
    for (int i = 0; i < y.length; i++) {
      mass[i] = Math.max(1e-14, mass[i] / heaviest * Math.abs(r[i]) / largest);
      weights[i] = mass[i];
      response[i] = y[i];
    }
    return largest;
  }

  /** These steps only rank the rows, so the normal equations are accurate enough. */
  @Override
  public double[] solve(RegressionProblem working, Run run) {
    equations.weigh(mass);
    return equations.solve(DesignColumns.tabulate(y.length, i -> mass[i] * y[i]));
  }

  @Override
  public double objective(double[] eta) {
    return Vectors.sum(
        DesignColumns.tabulate(y.length, i -> mass[i] * (y[i] - eta[i]) * (y[i] - eta[i])));
  }
}
