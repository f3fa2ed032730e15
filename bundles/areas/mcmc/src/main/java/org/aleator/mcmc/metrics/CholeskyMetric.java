package org.aleator.mcmc.metrics;

import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.mcmc.Metric;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.SmallCholesky;

/** A dense covariance, by its Cholesky factor. */
public final class CholeskyMetric implements Metric {
  private final int n;
  private final double[] lower;

  private CholeskyMetric(int n, double[] lower) {
    this.n = n;
    this.lower = lower;
  }

  /** The identity. */
  public static CholeskyMetric unit(int n) {
    return new CholeskyMetric(n, Matrix.identity(n).values());
  }

  /** From the lower triangle of an n by n covariance; none unless it is positive definite. */
  public static Optional<CholeskyMetric> of(int n, double[] covariance) {
    return SmallCholesky.definite(covariance, n, 0).map(lower -> new CholeskyMetric(n, lower));
  }

  @Override
  public void addProduct(double a, double[] z, double[] x) {
    for (int i = 0; i < n; i++) {
      x[i] += a * Vectors.dot(lower, i * n, z, 0, i + 1);
    }
  }

  @Override
  public void addTransposedProduct(double a, double[] g, double[] p) {
    for (int i = 0; i < n; i++) {
      Vectors.axpy(a * g[i], lower, i * n, p, 0, i + 1);
    }
  }

  @Override
  public double[] variances() {
    return IntStream.range(0, n)
        .mapToDouble(i -> Vectors.dot(lower, i * n, lower, i * n, i + 1))
        .toArray();
  }

  /** The logarithm of the factor's determinant. */
  public double logRootDeterminant() {
    return SmallCholesky.logRootDeterminant(lower, n);
  }

  /** A column of any metric's covariance. */
  public static double[] column(Metric metric, int index, int n) {
    double[] unit = new double[n];
    double[] half = new double[n];
    double[] column = new double[n];
    unit[index] = 1;
    metric.addTransposedProduct(1, unit, half);
    metric.addProduct(1, half, column);
    return column;
  }

  /** Replaces x by the z with L z = x. */
  public void standardise(double[] x) {
    for (int i = 0; i < n; i++) {
      x[i] = (x[i] - Vectors.dot(lower, i * n, x, 0, i)) / lower[i * n + i];
    }
  }
}
