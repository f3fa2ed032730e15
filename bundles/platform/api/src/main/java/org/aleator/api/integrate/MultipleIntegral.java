package org.aleator.api.integrate;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.aleator.api.InputException;
import org.aleator.api.function.MultivariateFunction;

/**
 * An integral over several variables, the outermost first. The limits of a variable are functions
 * of the point, and read only the coordinates before its own.
 */
public record MultipleIntegral(
    MultivariateFunction function,
    List<MultivariateFunction> lower,
    List<MultivariateFunction> upper) {
  /** Checks that each variable has two limits. */
  public MultipleIntegral {
    if (lower.isEmpty() || lower.size() != upper.size()) {
      throw new InputException(
          "Each variable needs two limits, and there are "
              + lower.size()
              + " lower and "
              + upper.size()
              + " upper ones.");
    }
  }

  /** Over a box, whose sides may be infinite. */
  public static MultipleIntegral overBox(
      MultivariateFunction function, double[] lower, double[] upper) {
    DoubleFunction<MultivariateFunction> fixed = limit -> x -> limit;
    return new MultipleIntegral(
        function,
        Arrays.stream(lower).mapToObj(fixed).toList(),
        Arrays.stream(upper).mapToObj(fixed).toList());
  }

  /** The number of variables. */
  public int dimension() {
    return lower.size();
  }
}
