package org.aleator.regression.reweighted;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.regression.Estimate;
import org.aleator.api.regression.Loss;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.kernels.Order;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.linear.TriangularFactors;

/**
 * A step of M-estimation: regress fit + psi(r) / c with weights c. The methods differ in the
 * curvatures c.
 */
public final class RobustScheme implements Reweighting.Scheme {
  private final double[] y;
  private final Loss loss;
  private final UnaryOperator<double[]> curvatures;
  private double scale = 1;

  private RobustScheme(double[] y, Loss loss, UnaryOperator<double[]> curvatures) {
    this.y = y;
    this.loss = loss;
    this.curvatures = curvatures;
  }

  /** Iterates from least squares. The curvatures are a function of the scaled residuals. */
  static Estimate solve(
      RegressionProblem weighted,
      Loss loss,
      UnaryOperator<double[]> curvatures,
      Stopping stopping,
      Run run) {
    RegressionProblem problem = scaled(weighted, Math::sqrt);
    double[] start = TriangularFactors.solve(problem, run);
    return Reweighting.solve(
        problem.columns(),
        start,
        DesignColumns.times(problem.columns(), start, problem.rows(), run),
        new RobustScheme(problem.response(), loss, curvatures),
        stopping,
        run);
  }

  /** Curvatures that are psi'(u), but no less than a share of psi(u) / u. */
  static UnaryOperator<double[]> floored(Loss loss, double share) {
    return u ->
        DesignColumns.tabulate(
            u.length, i -> Math.max(loss.psiPrime(u[i]), share * weight(loss, u[i])));
  }

  /** The rows that have weight, each multiplied by a function of it. */
  public static RegressionProblem scaled(RegressionProblem problem, DoubleUnaryOperator factor) {
    double[] w = problem.weights();
    if (Arrays.stream(w).allMatch(weight -> weight == 1)) {
      return problem;
    }
    int[] rows = IntStream.range(0, w.length).filter(i -> w[i] > 0).toArray();
    UnaryOperator<double[]> scale =
        x ->
            DesignColumns.tabulate(rows.length, i -> x[rows[i]] * factor.applyAsDouble(w[rows[i]]));
    return RegressionProblem.of(
        Arrays.stream(problem.columns()).map(scale).toArray(double[][]::new),
        scale.apply(problem.response()));
  }

  /** median(abs r) / 0.6745, but no less than the rounding of the response. */
  public static double scale(double[] residuals, double[] y) {
    double[] sizes = Arrays.stream(residuals).map(Math::abs).sorted().toArray();
    double typical = Order.quantile(Arrays.stream(y).map(Math::abs).sorted().toArray(), 0.5);
    return Math.max(
        Order.quantile(sizes, 0.5) / 0.6745,
        1e-14 * (typical > 0 ? typical : Vectors.largest(y)) + 1e-300);
  }

  /** psi(u) / u. */
  public static double weight(Loss loss, double u) {
    return u == 0 ? loss.psiPrime(0) : loss.psi(u) / u;
  }

  @Override
  public double linearize(double[] eta, double[] response, double[] weights) {
    double[] residuals = Vectors.plus(y, -1, eta);
    scale = scale(residuals, y);
    double[] u = DesignColumns.tabulate(y.length, i -> residuals[i] / scale);
    double[] c = curvatures.apply(u);
    for (int i = 0; i < y.length; i++) {
      weights[i] = c[i];
      response[i] = eta[i] + (c[i] == 0 ? 0 : scale * loss.psi(u[i]) / c[i]);
    }
    return scale + 1e-5 * Vectors.largest(eta);
  }

  @Override
  public double objective(double[] eta) {
    return Vectors.sum(DesignColumns.tabulate(y.length, i -> loss.rho((y[i] - eta[i]) / scale)));
  }
}
