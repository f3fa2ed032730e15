package org.aleator.api.optimize;

import java.util.Arrays;
import java.util.List;
import org.aleator.api.InputException;
import org.aleator.api.function.MultivariateFunction;

/**
 * A function to minimise. Where it is NaN or positive infinity, a method steps back.
 *
 * @param objective the function
 * @param start where to begin; it is moved inside the bounds
 * @param lower the least value of each variable, which may be infinite
 * @param upper the greatest
 * @param constraints further conditions, which only some methods take
 */
public record MinimizationProblem(
    MultivariateFunction objective,
    double[] start,
    double[] lower,
    double[] upper,
    List<Constraint> constraints) {
  /** Checks the sizes and the bounds. */
  public MinimizationProblem {
    if (start.length == 0 || lower.length != start.length || upper.length != start.length) {
      throw new InputException(
          "There are "
              + start.length
              + " variables, "
              + lower.length
              + " lower bounds and "
              + upper.length
              + " upper ones. They must be as many, and at least one.");
    }
    start = start.clone();
    lower = lower.clone();
    upper = upper.clone();
    constraints = List.copyOf(constraints);
    for (int i = 0; i < start.length; i++) {
      if (!(lower[i] <= upper[i])) {
        throw new InputException(
            "The lower bound " + lower[i] + " is not under the upper bound " + upper[i] + ".");
      }
      start[i] = Math.max(lower[i], Math.min(upper[i], start[i]));
      if (!Double.isFinite(start[i])) {
        throw new InputException("The start must be finite, not " + start[i] + ".");
      }
    }
  }

  /** Without bounds or constraints. */
  public static MinimizationProblem of(MultivariateFunction objective, double... start) {
    double[] lower = new double[start.length];
    double[] upper = new double[start.length];
    Arrays.fill(lower, Double.NEGATIVE_INFINITY);
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    return new MinimizationProblem(objective, start, lower, upper, List.of());
  }

  /** With these bounds. */
  public MinimizationProblem within(double[] least, double[] greatest) {
    return new MinimizationProblem(objective, start, least, greatest, constraints);
  }

  /** With these constraints. */
  public MinimizationProblem subjectTo(List<Constraint> conditions) {
    return new MinimizationProblem(objective, start, lower, upper, conditions);
  }

  /** From another start. */
  public MinimizationProblem from(double[] point) {
    return new MinimizationProblem(objective, point, lower, upper, constraints);
  }

  /** The condition g(x) = 0 if it is an equality, else g(x) &le; 0. */
  public record Constraint(MultivariateFunction g, boolean equality) {
    /** Whether it binds at the point: it is an equality, or the point is on its edge. */
    public boolean isActive(double[] x) {
      double[] normal = new double[x.length];
      double room = -g.gradient(x, normal);
      return equality || room <= 1e-5 * largest(normal) * (1 + largest(x));
    }

    private static double largest(double[] x) {
      return Arrays.stream(x).map(Math::abs).max().orElse(0);
    }
  }
}
