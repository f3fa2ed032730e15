package org.aleator.api.function;

import java.util.Arrays;
import java.util.function.BiConsumer;

/** Central differences, for functions that bring no derivative. */
final class Differences {
  /** The cube root of the machine epsilon balances truncation against rounding. */
  private static final double STEP = 6e-6;

  private Differences() {}

  static double slope(UnivariateFunction f, double x) {
    double[] slope = new double[1];
    jacobian((at, out) -> out[0] = f.value(at[0]), new double[] {x}, 1, slope);
    return slope[0];
  }

  static void jacobian(BiConsumer<double[], double[]> f, double[] x, int size, double[] jacobian) {
    double[] at = x.clone();
    double[] ahead = new double[size];
    double[] behind = new double[size];
    for (int j = 0; j < x.length; j++) {
      double step = STEP * Math.max(Math.abs(x[j]), 1e-2);
      double high = probe(f, at, j, x[j], step, ahead);
      double low = probe(f, at, j, x[j], -step, behind);
      for (int i = 0; i < size; i++) {
        jacobian[i * x.length + j] = (ahead[i] - behind[i]) / (high - low);
      }
      at[j] = x[j];
    }
  }

  /** Evaluates a step away, or at the point itself if the step leaves the domain. Returns where. */
  private static double probe(
      BiConsumer<double[], double[]> f,
      double[] at,
      int j,
      double centre,
      double step,
      double[] out) {
    at[j] = centre + step;
    f.accept(at, out);
    if (!Arrays.stream(out).allMatch(Double::isFinite)) {
      at[j] = centre;
      f.accept(at, out);
    }
    return at[j];
  }
}
