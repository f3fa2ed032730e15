package org.aleator.api.optimize;

import java.util.List;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.Point;

/**
 * Named parameters, with where to begin and their bounds, which may be infinite.
 *
 * @param start the names and the start
 * @param lower the least value of each
 * @param upper the greatest
 */
public record ParameterSpace(Point start, double[] lower, double[] upper) {
  /** Copies the bounds. */
  public ParameterSpace {
    lower = lower.clone();
    upper = upper.clone();
  }

  /** The problem of minimising a function over it. */
  public MinimizationProblem minimizing(MultivariateFunction objective) {
    return new MinimizationProblem(objective, start.values(), lower, upper, List.of());
  }
}
