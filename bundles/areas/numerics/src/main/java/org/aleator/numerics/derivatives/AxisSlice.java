package org.aleator.numerics.derivatives;

import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.Point;
import org.aleator.api.function.UnivariateFunction;

/** The function along one axis through a point. */
record AxisSlice(MultivariateFunction f, Point through, int axis) implements UnivariateFunction {
  private double[] point(double x) {
    double[] point = through.values();
    point[axis] = x;
    return point;
  }

  @Override
  public double value(double x) {
    return f.value(point(x));
  }

  @Override
  public UnivariateFunction derivative() {
    return x -> {
      double[] gradient = new double[through.names().size()];
      f.gradient(point(x), gradient);
      return gradient[axis];
    };
  }
}
