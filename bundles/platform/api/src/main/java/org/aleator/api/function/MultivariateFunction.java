package org.aleator.api.function;

import java.util.function.ToDoubleBiFunction;
import org.osgi.annotation.versioning.ConsumerType;

/** A real function of a vector. It neither keeps nor changes the point that it is given. */
@ConsumerType
@FunctionalInterface
public interface MultivariateFunction {
  /** The value; NaN outside the domain. */
  double value(double[] x);

  /** Returns the value and fills in the gradient; by default with central differences. */
  default double gradient(double[] x, double[] gradient) {
    Differences.jacobian((at, out) -> out[0] = value(at), x, 1, gradient);
    return value(x);
  }

  /** Fills in the n by n Hessian, by rows; by default with differences of the gradient. */
  default void hessian(double[] x, double[] hessian) {
    int n = x.length;
    Differences.jacobian(this::gradient, x, n, hessian);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        hessian[i * n + j] = (hessian[i * n + j] + hessian[j * n + i]) / 2;
        hessian[j * n + i] = hessian[i * n + j];
      }
    }
  }

  /** The values at count points, of which point i has the coordinates {@code x[.][i]}. */
  default void values(double[][] x, double[] out, int count) {
    double[] point = new double[x.length];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < point.length; j++) {
        point[j] = x[j][i];
      }
      out[i] = value(point);
    }
  }

  /**
   * A function that brings its gradient: the lambda returns the value and fills in the second
   * array.
   */
  static MultivariateFunction withGradient(ToDoubleBiFunction<double[], double[]> both) {
    return new MultivariateFunction() {
      @Override
      public double value(double[] x) {
        return both.applyAsDouble(x, new double[x.length]);
      }

      @Override
      public double gradient(double[] x, double[] gradient) {
        return both.applyAsDouble(x, gradient);
      }
    };
  }
}
