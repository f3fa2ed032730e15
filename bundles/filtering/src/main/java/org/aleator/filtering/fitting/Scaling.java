package org.aleator.filtering.fitting;

import java.util.Arrays;
import org.aleator.api.function.Point;

/** Coordinates in which each parameter starts at 0 and a unit is a tenth of its size. */
record Scaling(Point start) {
  double unit(int i) {
    double value = Math.abs(start.values()[i]);
    return value == 0 ? 0.1 : 0.1 * value;
  }

  double[] parameters(double[] u) {
    double[] theta = start.values();
    Arrays.setAll(theta, i -> theta[i] + unit(i) * u[i]);
    return theta;
  }

  double[] origin() {
    return new double[start.names().size()];
  }
}
