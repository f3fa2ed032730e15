package org.aleator.learning.points;

import java.util.Arrays;
import org.aleator.api.Run;
import org.aleator.api.optimize.RootFinder;
import org.aleator.api.optimize.RootProblem;
import org.aleator.kernels.Order;
import org.aleator.kernels.Vectors;

/** Angles in radians. */
public final class Circle {
  private static final double TURN = 2 * Math.PI;

  private Circle() {}

  /** The same direction, from 0 up to a full turn. */
  public static double wrap(double angle) {
    double wrapped = angle - TURN * Math.floor(angle / TURN);
    return wrapped > TURN - 1e-14 ? 0 : wrapped;
  }

  /** The length of the shorter arc between two angles. */
  public static double arc(double a, double b) {
    return Math.abs(Math.IEEEremainder(a - b, TURN));
  }

  /**
   * The angle with the least mean squared arc to the data; NaN if there are several. It is the
   * plain mean of the data with the circle cut at one of the n gaps (Hotz and Huckemann, 2015).
   */
  public static double intrinsicMean(double[] angles) {
    double[] sorted = Arrays.stream(angles).map(Circle::wrap).sorted().toArray();
    int n = sorted.length;
    double[] means = new double[n];
    double[] variances = new double[n];
    double sum = Vectors.sum(sorted, 0, n);
    double squares = Vectors.dot(sorted, sorted);
    for (int cut = 0; cut < n; cut++) {
      means[cut] = sum / n;
      variances[cut] = squares / n - means[cut] * means[cut];
      sum += TURN;
      squares += TURN * (2 * sorted[cut] + TURN);
    }
    int[] order = Order.of(variances);
    return n > 1 && variances[order[1]] - variances[order[0]] < 1e-12
        ? Double.NaN
        : wrap(means[order[0]]);
  }

  /**
   * The von Mises concentration of greatest likelihood: the root of I1(k) / I0(k) = the mean
   * resultant length.
   */
  public static double concentration(double length, Run run) {
    if (length < 1e-14 || length > 1 - 1e-15) {
      return length < 0.5 ? 0 : Double.POSITIVE_INFINITY;
    }
    double guess = length * (2 - length * length) / (1 - length * length);
    return guess
        * run.use(RootFinder.class, "brent")
            .solve(
                RootProblem.between(share -> besselRatio(share * guess) / length - 1, 0.5, 2), run)
            .x()[0];
  }

  /** I1(k) / I0(k), by its continued fraction, or for large k its asymptotic series. */
  public static double besselRatio(double k) {
    if (k > 1e4) {
      return 1 - 1 / (2 * k) - 1 / (8 * k * k) - 1 / (8 * k * k * k);
    }
    double ratio = 0;
    for (int order = 50 + (int) k; order >= 1; order--) {
      ratio = k / (2 * order + k * ratio);
    }
    return ratio;
  }
}
