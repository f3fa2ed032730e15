package org.aleator.filtering.fitting;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.function.Point;

/** Coordinates in which a unit is a tenth of each parameter's starting size. */
record ParameterScaling(Point start) {
  /**
   * Where each starts. A simplex's first edges are in proportion to it, and must span a simulated
   * likelihood's roughness.
   */
  private static final double ORIGIN = 40;

  double unit(int i) {
    double value = Math.abs(start.values()[i]);
    return value == 0 ? 0.1 : 0.1 * value;
  }

  double[] parameters(double[] u) {
    double[] theta = start.values();
    Arrays.setAll(theta, i -> theta[i] + unit(i) * (u[i] - ORIGIN));
    return theta;
  }

  double[] origin() {
    return start.names().stream().mapToDouble(name -> ORIGIN).toArray();
  }

  /**
   * Whether these parameters are near enough in size to the start for its units to resolve them.
   */
  boolean suits(double[] theta) {
    return IntStream.range(0, theta.length)
        .allMatch(
            i ->
                Math.abs(theta[i]) < 1e3 * unit(i)
                    && !(Math.abs(theta[i]) < 1e-2 * unit(i)
                        && Math.abs(theta[i]) > 1e-6 * unit(i)));
  }
}
