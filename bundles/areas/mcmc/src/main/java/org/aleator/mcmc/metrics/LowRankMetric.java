package org.aleator.mcmc.metrics;

import java.util.List;
import java.util.Optional;
import org.aleator.api.mcmc.Metric;
import org.aleator.kernels.Vectors;

/**
 * The factor D (I + sum of (s - 1) u u'), where D is diagonal and each of a few orthonormal
 * directions u is stretched by its own s.
 */
final class LowRankMetric implements Metric {
  /** A unit vector in the scaled coordinates, and the standard deviation along it. */
  record Direction(double[] unit, double stretch) {}

  private final double[] scales;
  private final Direction[] directions;
  private final double[] work;

  private LowRankMetric(double[] scales, List<Direction> directions) {
    this.scales = scales;
    this.directions = directions.toArray(Direction[]::new);
    this.work = new double[scales.length];
  }

  /** None unless the scales are positive and finite. */
  static Optional<Metric> of(double[] scales, List<Direction> directions) {
    return Metric.diagonal(scales)
        .map(diagonal -> directions.isEmpty() ? diagonal : new LowRankMetric(scales, directions));
  }

  @Override
  public void addProduct(double a, double[] z, double[] x) {
    System.arraycopy(z, 0, work, 0, work.length);
    stretch();
    for (int i = 0; i < work.length; i++) {
      x[i] += a * scales[i] * work[i];
    }
  }

  @Override
  public void addTransposedProduct(double a, double[] g, double[] p) {
    for (int i = 0; i < work.length; i++) {
      work[i] = scales[i] * g[i];
    }
    stretch();
    Vectors.axpy(a, work, 0, p, 0, work.length);
  }

  private void stretch() {
    for (Direction direction : directions) {
      double along = Vectors.dot(direction.unit(), work);
      Vectors.axpy((direction.stretch() - 1) * along, direction.unit(), 0, work, 0, work.length);
    }
  }

  @Override
  public double[] variances() {
    double[] variances = new double[scales.length];
    for (int i = 0; i < variances.length; i++) {
      double share = 1;
      for (Direction direction : directions) {
        share +=
            (direction.stretch() * direction.stretch() - 1)
                * direction.unit()[i]
                * direction.unit()[i];
      }
      variances[i] = scales[i] * scales[i] * share;
    }
    return variances;
  }
}
