package org.aleator.variates.methods;

import java.util.Arrays;
import org.aleator.api.InputException;
import org.aleator.api.function.MultivariateFunction;

/** The logarithm of a density, which must not be negative by more than rounding at a zero. */
public record LogOfDensity(MultivariateFunction density) implements MultivariateFunction {
  @Override
  public double value(double[] x) {
    double value = density.value(x);
    if (value < -1e-13) {
      throw new InputException(
          "The density is negative at "
              + Arrays.toString(x)
              + ". Give --lower and --upper for where it holds.");
    }
    return Math.log(Math.max(0, value));
  }

  @Override
  public double gradient(double[] x, double[] gradient) {
    double value = density.gradient(x, gradient);
    Arrays.setAll(gradient, j -> gradient[j] / value);
    return Math.log(value);
  }
}
