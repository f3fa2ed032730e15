package org.aleator.learning.points;

import java.util.Arrays;
import org.aleator.api.Run;
import org.aleator.api.optimize.Root;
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
   * resultant length, which is 1 less the variance.
   */
  public static double concentration(double length, double variance, Run run) {
    if (length < 1e-14) {
      return 0;
    }
    if (variance < 1e-5) {
      // The inverse of the asymptotic series, since the ratio itself is 1 but for its last digits.
      return 1 / (2 * variance) + 0.25 + 0.375 * variance;
    }
    double guess = length * (2 - length * length) / (1 - length * length);
    Root root =
        run.use(RootFinder.class, "brent")
            .solve(
                RootProblem.between(share -> besselRatio(share * guess) / length - 1, 0.5, 2), run);
    if (!root.verdict().isOk()) {
      run.warn("The concentration is in doubt. " + root.verdict().reason());
    }
    return guess * root.x()[0];
  }

  /** 1 less the mean resultant length, without the cancellation where the angles are close. */
  public static double variance(double[] angles, double mean) {
    double[] arcs =
        Arrays.stream(angles).map(angle -> Math.IEEEremainder(angle - mean, TURN)).toArray();
    return Vectors.max(arcs, arcs.length) - Vectors.min(arcs, arcs.length) < 1e-14
        ? 0
        : Arrays.stream(arcs).map(arc -> 2 * Math.pow(Math.sin(arc / 2), 2)).sum() / arcs.length;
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
