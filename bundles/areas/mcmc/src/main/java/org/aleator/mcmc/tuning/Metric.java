package org.aleator.mcmc.tuning;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.SmallCholesky;

/**
 * A covariance by its Cholesky factor L, which maps a standard normal vector to one of that
 * covariance.
 */
public final class Metric {
  /** Which covariances are allowed. */
  public enum Shape {
    UNIT,
    DIAGONAL,
    DENSE
  }

  private final int n;

  /** The diagonal of L, or all of it by rows. */
  private final double[] factor;

  private Metric(int n, double[] factor) {
    this.n = n;
    this.factor = factor;
  }

  /** The identity. */
  public static Metric unit(int n) {
    double[] ones = new double[n];
    Arrays.fill(ones, 1);
    return new Metric(n, ones);
  }

  /**
   * From n variances, or the lower triangle of an n by n covariance; none unless it is positive
   * definite.
   */
  static Optional<Metric> of(int n, double[] covariance) {
    if (covariance.length == n) {
      double[] sds = Arrays.stream(covariance).map(Math::sqrt).toArray();
      return Optional.of(new Metric(n, sds))
          .filter(metric -> Arrays.stream(sds).allMatch(sd -> sd > 0 && Double.isFinite(sd)));
    }
    return SmallCholesky.definite(covariance, n, 0).map(lower -> new Metric(n, lower));
  }

  /** Adds a L z to x. */
  public void move(double a, double[] z, double[] x) {
    if (factor.length == n) {
      for (int i = 0; i < n; i++) {
        x[i] += a * factor[i] * z[i];
      }
      return;
    }
    for (int i = 0; i < n; i++) {
      x[i] += a * Vectors.dot(factor, i * n, z, 0, i + 1);
    }
  }

  /** Adds a L' g to p. */
  public void push(double a, double[] g, double[] p) {
    if (factor.length == n) {
      move(a, g, p);
      return;
    }
    for (int i = 0; i < n; i++) {
      Vectors.axpy(a * g[i], factor, i * n, p, 0, i + 1);
    }
  }

  /** Replaces x by the z with L z = x. */
  public void standardise(double[] x) {
    for (int i = 0; i < n; i++) {
      x[i] =
          factor.length == n
              ? x[i] / factor[i]
              : (x[i] - Vectors.dot(factor, i * n, x, 0, i)) / factor[i * n + i];
    }
  }
}
