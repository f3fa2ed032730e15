package org.aleator.mcmc.metrics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.kernels.Vectors;

/** The running weighted mean and covariance of points, by Welford's recurrence. */
public final class RunningCovariance {
  private static final int MOST_DENSE = 5000;

  private final int n;
  private final double[] mean;
  private final double[] gap;
  private final double[] squares;
  private double weight;
  private int count;

  /** For points of this dimension, with covariances or with variances alone. */
  public RunningCovariance(int n, boolean dense) {
    if (dense && n > MOST_DENSE) {
      throw new InputException(
          "A dense covariance of "
              + n
              + " coordinates is too large; the limit is "
              + MOST_DENSE
              + ".");
    }
    this.n = n;
    this.mean = new double[n];
    this.gap = new double[n];
    this.squares = new double[dense ? n * n : n];
  }

  /** Takes in a point. */
  public void add(double[] x, double itsWeight) {
    count++;
    weight += itsWeight;
    for (int i = 0; i < n; i++) {
      gap[i] = x[i] - mean[i];
      mean[i] += gap[i] * itsWeight / weight;
      double after = itsWeight * (x[i] - mean[i]);
      if (squares.length == n) {
        squares[i] += after * gap[i];
      } else {
        Vectors.axpy(after, gap, 0, squares, i * n, i + 1);
      }
    }
  }

  /** Of points with equal weights. */
  static RunningCovariance of(List<double[]> points, boolean dense) {
    RunningCovariance covariance = new RunningCovariance(points.get(0).length, dense);
    points.forEach(point -> covariance.add(point, 1));
    return covariance;
  }

  /** For variances alone: the standard deviations. */
  double[] deviations() {
    return Arrays.stream(squares).map(sum -> Math.sqrt(sum / weight)).toArray();
  }

  /** A copy of the mean. */
  public double[] mean() {
    return mean.clone();
  }

  /**
   * The dense covariance, shrunk towards its own diagonal as if by five more points. That keeps it
   * positive definite whatever the units of the coordinates. None if a coordinate has not moved.
   */
  public Optional<CholeskyMetric> metric() {
    double[] covariance = new double[squares.length];
    for (int i = 0; i < covariance.length; i++) {
      boolean diagonal = i / n == i % n;
      covariance[i] = squares[i] / weight * (diagonal ? 1 : count / (count + 5.0));
    }
    return CholeskyMetric.of(n, covariance);
  }
}
