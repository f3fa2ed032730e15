package org.aleator.api.mcmc;

import java.util.Arrays;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The covariance that shapes a kernel's moves, known by a factor L whose product with its transpose
 * is that covariance. It is the inverse of a Hamiltonian kernel's mass matrix. For one thread.
 */
@ConsumerType
public interface Metric {
  /** Adds a L z to x. For a standard normal z, L z has this covariance. */
  void addProduct(double a, double[] z, double[] x);

  /** Adds a L' g to p. For a gradient g, L' g is the gradient by z. */
  void addTransposedProduct(double a, double[] g, double[] p);

  /** The diagonal of the covariance, as a new array. */
  double[] variances();

  /** The identity. */
  static Metric unit(int dimension) {
    double[] ones = new double[dimension];
    Arrays.fill(ones, 1);
    return new DiagonalMetric(ones);
  }

  /**
   * Of independent coordinates with these standard deviations; none unless all are positive and
   * finite.
   */
  static Optional<Metric> diagonal(double... deviations) {
    return Arrays.stream(deviations).allMatch(sd -> sd > 0 && Double.isFinite(sd))
        ? Optional.of(new DiagonalMetric(deviations.clone()))
        : Optional.empty();
  }
}
