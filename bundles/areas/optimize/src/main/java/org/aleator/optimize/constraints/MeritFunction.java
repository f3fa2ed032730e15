package org.aleator.optimize.constraints;

import java.util.stream.IntStream;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.MinimizationProblem.Constraint;
import org.aleator.kernels.Vectors;
import org.aleator.optimize.iteration.SquareMatrices;

/** The objective plus a term for each constraint. */
record MeritFunction(
    MinimizationProblem problem, SequentialUnconstrained.Term term, double weight, double[] last)
    implements MultivariateFunction {
  @Override
  public double value(double[] x) {
    double value = problem.objective().value(x);
    for (int i = 0; i < last.length; i++) {
      Constraint constraint = problem.constraints().get(i);
      value += term.value(constraint, constraint.g().value(x), weight, last[i]);
    }
    return value;
  }

  @Override
  public double gradient(double[] x, double[] gradient) {
    double value = problem.objective().gradient(x, gradient);
    double[] normal = new double[x.length];
    for (int i = 0; i < last.length; i++) {
      Constraint constraint = problem.constraints().get(i);
      double c = constraint.g().gradient(x, normal);
      value += term.value(constraint, c, weight, last[i]);
      Vectors.axpy(term.slope(constraint, c, weight, last[i]), normal, 0, gradient, 0, x.length);
    }
    return value;
  }

  /**
   * Differences of the gradient would step across a wall, so the parts are added up by the chain
   * rule.
   */
  @Override
  public void hessian(double[] x, double[] hessian) {
    problem.objective().hessian(x, hessian);
    double[] normal = new double[x.length];
    double[] bend = new double[hessian.length];
    for (int i = 0; i < last.length; i++) {
      Constraint constraint = problem.constraints().get(i);
      double c = constraint.g().gradient(x, normal);
      double slope = term.slope(constraint, c, weight, last[i]);
      double h = 1e-4 * Math.abs(c) + 1e-6 * Math.abs(slope) / weight + Double.MIN_NORMAL;
      h = term.value(constraint, c + h, weight, last[i]) < Double.POSITIVE_INFINITY ? h : -h;
      constraint.g().hessian(x, bend);
      Vectors.axpy(slope, bend, 0, hessian, 0, bend.length);
      SquareMatrices.addOuter(
          hessian, (term.slope(constraint, c + h, weight, last[i]) - slope) / h, normal, normal);
    }
  }

  double[] multipliers(double[] x) {
    return IntStream.range(0, last.length)
        .mapToDouble(
            i ->
                term.slope(
                    problem.constraints().get(i),
                    problem.constraints().get(i).g().value(x),
                    weight,
                    last[i]))
        .toArray();
  }

  /** Whether the constraints' forces balance the objective's gradient. */
  boolean isStationary(double[] x) {
    double[] pull = new double[x.length];
    double[] net = new double[x.length];
    problem.objective().gradient(x, pull);
    gradient(x, net);
    return Vectors.largest(net) <= 1e-5 * Vectors.largest(pull);
  }
}
