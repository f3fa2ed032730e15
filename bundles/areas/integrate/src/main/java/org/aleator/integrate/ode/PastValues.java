package org.aleator.integrate.ode;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A multistep method's latest vectors with their times, newest first, and the polynomials through
 * them.
 */
final class PastValues {
  private static final int MOST_KEPT = 10;

  /** Half of Gauss's five-point rule on (-1, 1), which is exact for these polynomials. */
  private static final double[] NODES = {0, 0.5384693101056831, 0.906179845938664};

  private static final double[] WEIGHTS = {
    0.5688888888888889 / 2, 0.47862867049936647, 0.23692688505618908
  };

  private final double[] times = new double[MOST_KEPT + 1];
  private final double[][] values = new double[MOST_KEPT + 1][];
  private int count;

  int count() {
    return count;
  }

  void push(double t, double[] value) {
    count = Math.min(count, MOST_KEPT);
    System.arraycopy(times, 0, times, 1, count);
    System.arraycopy(values, 0, values, 1, count++);
    times[0] = t;
    values[0] = value;
  }

  void pop() {
    System.arraycopy(times, 1, times, 0, --count);
    System.arraycopy(values, 1, values, 0, count);
  }

  double time(int age) {
    return times[age];
  }

  /** Lagrange's weight of one of the latest so many points, at an offset from the newest. */
  private double weight(int points, int j, double offset) {
    double weight = 1;
    for (int m = 0; m < points; m++) {
      weight *= m == j ? 1 : (offset + (times[0] - times[m])) / (times[j] - times[m]);
    }
    return weight;
  }

  /** The polynomial through the latest so many points, at a time. */
  double[] at(int points, double t) {
    return combined(values[0], points, j -> weight(points, j, t - times[0]), true);
  }

  /** The start plus that polynomial's integral between two times. */
  double[] integral(double[] start, int points, double from, double to) {
    double half = (to - from) / 2;
    double middle = from - times[0] + half;
    return combined(
        start,
        points,
        j -> {
          double sum = 0;
          for (int q = 0; q < NODES.length; q++) {
            sum +=
                WEIGHTS[q]
                    * (weight(points, j, middle - half * NODES[q])
                        + weight(points, j, middle + half * NODES[q]));
          }
          return half * sum;
        },
        false);
  }

  /**
   * The slope at a new time of the polynomial through so many points and the new one is this times
   * its value, ...
   */
  double leadingWeight(int points, double t) {
    return IntStream.range(0, points).mapToDouble(j -> 1 / (t - times[j])).sum();
  }

  /** ... and this is the slope if that value is y. */
  double[] slope(int points, double t, double[] y) {
    double[] slope = new double[y.length];
    for (int j = 0; j < points; j++) {
      double weight = weight(points, j, t - times[0]) / (times[j] - t);
      for (int i = 0; i < slope.length; i++) {
        slope[i] += weight * (values[j][i] - y[i]);
      }
    }
    return slope;
  }

  /**
   * Weights that add up to 1 are applied to differences from the newest, which lose fewer digits.
   */
  private double[] combined(
      double[] start, int points, IntToDoubleFunction weights, boolean differences) {
    double[] sum = start.clone();
    for (int j = 0; j < points; j++) {
      double weight = weights.applyAsDouble(j);
      for (int i = 0; i < sum.length; i++) {
        sum[i] += weight * (values[j][i] - (differences ? start[i] : 0));
      }
    }
    return sum;
  }
}
