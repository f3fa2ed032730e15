package org.aleator.model.frontend.program;

import org.aleator.api.function.MultivariateFunction;
import org.aleator.model.backend.calls.TracedCall;

/**
 * The log density of a program that is run again at every point, because its shape depends on the
 * point.
 */
record TracedDensity(TracedCall call) implements MultivariateFunction {
  @Override
  public double value(double[] x) {
    double[] value = new double[1];
    call.value(x, value);
    return Double.isNaN(value[0]) ? Double.NEGATIVE_INFINITY : value[0];
  }

  @Override
  public double gradient(double[] x, double[] gradient) {
    double[] value = new double[1];
    call.both(x, new double[] {1}, value, gradient);
    return Double.isNaN(value[0]) ? Double.NEGATIVE_INFINITY : value[0];
  }
}
