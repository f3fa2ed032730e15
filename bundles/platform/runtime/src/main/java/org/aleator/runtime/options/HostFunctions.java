package org.aleator.runtime.options;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.aleator.api.InputException;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.UnivariateFunction;
import org.aleator.internal.GivenFunction;

/** Recognises the Java functions that may stand for a formula. */
final class HostFunctions {
  private HostFunctions() {}

  @SuppressWarnings(
      "unchecked") // The docs say that such a function takes the variables as an array.
  static Optional<GivenFunction> of(Object given) {
    if (given instanceof GivenFunction function) {
      return Optional.of(function);
    } else if (given instanceof MultivariateFunction function) {
      return Optional.of(variables -> function);
    } else if (given instanceof ToDoubleFunction<?> function) {
      return Optional.of(variables -> ((ToDoubleFunction<double[]>) function)::applyAsDouble);
    } else if (given instanceof UnivariateFunction function) {
      return Optional.of(taking(1, withSlope(function)));
    } else if (given instanceof DoubleUnaryOperator function) {
      return Optional.of(taking(1, x -> function.applyAsDouble(x[0])));
    } else if (given instanceof DoubleBinaryOperator function) {
      return Optional.of(taking(2, x -> function.applyAsDouble(x[0], x[1])));
    }
    return Optional.empty();
  }

  private static MultivariateFunction withSlope(UnivariateFunction function) {
    UnivariateFunction slope = function.derivative();
    return new MultivariateFunction() {
      @Override
      public double value(double[] x) {
        return function.value(x[0]);
      }

      @Override
      public double gradient(double[] x, double[] gradient) {
        gradient[0] = slope.value(x[0]);
        return value(x);
      }
    };
  }

  private static GivenFunction taking(int count, MultivariateFunction function) {
    return variables -> {
      if (variables.size() != count) {
        throw new InputException(
            "The function takes "
                + (count == 1 ? "one number" : count + " numbers")
                + ", and the variables are "
                + variables
                + ". Give a MultivariateFunction, which takes them as an array.");
      }
      return function;
    };
  }
}
