package org.aleator.mcmc.approximate;

import java.util.Arrays;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.mcmc.Metric;
import org.aleator.api.rng.RandomStream;
import org.aleator.kernels.Vectors;

/**
 * A normal law on a target's coordinates.
 *
 * @param mean its mean
 * @param covariance its covariance L L'
 * @param logRootDeterminant the logarithm of the determinant of L
 */
public record NormalApproximation(double[] mean, Metric covariance, double logRootDeterminant) {
  /** Fills in a draw, and returns its log density under this law. */
  public double draw(RandomStream stream, double[] x) {
    double[] z = new double[x.length];
    stream.normals(z, z.length);
    return transform(z, x);
  }

  private double transform(double[] z, double[] x) {
    System.arraycopy(mean, 0, x, 0, x.length);
    covariance.addProduct(1, z, x);
    return -(Vectors.dot(z, z) + z.length * Math.log(2 * Math.PI)) / 2 - logRootDeterminant;
  }

  /**
   * The evidence lower bound, as these standard normal vectors estimate it; minus infinity if one
   * of them falls outside the support.
   */
  double elbo(MultivariateFunction logDensity, double[][] noise) {
    double[] x = new double[mean.length];
    double total = 0;
    for (double[] z : noise) {
      double own = transform(z, x);
      total += logDensity.value(x) - own;
      if (!Double.isFinite(total)) {
        return Double.NEGATIVE_INFINITY;
      }
    }
    return total / noise.length;
  }

  /**
   * The greatest mean squared gap between the target's gradient and this law's, over the
   * standardised coordinates. It shows a ridge that the draws never reach along, and that
   * importance weights therefore miss.
   */
  double misfit(MultivariateFunction logDensity, int draws, Run run) {
    int n = mean.length;
    double[] squares = new double[n];
    double[] x = new double[n];
    double[] z = new double[n];
    double[] gradient = new double[n];
    for (int d = 0; d < draws; d++) {
      run.checkpoint();
      run.stream().normals(z, n);
      transform(z, x);
      if (Double.isFinite(logDensity.gradient(x, gradient))) {
        covariance.addTransposedProduct(1, gradient, z);
        Arrays.setAll(squares, i -> squares[i] + z[i] * z[i] / draws);
      }
    }
    return Vectors.largest(squares);
  }

  /** The diagonal of a covariance that is known only by products with its factor. */
  static double[] variances(Metric covariance, int dimension) {
    double[] variances = new double[dimension];
    for (int i = 0; i < dimension; i++) {
      double[] unit = new double[dimension];
      double[] row = new double[dimension];
      unit[i] = 1;
      covariance.addTransposedProduct(1, unit, row);
      variances[i] = Vectors.dot(row, row);
    }
    return variances;
  }

  /**
   * So many standard normal vectors. Laws that are compared on the same ones differ by less noise.
   */
  static double[][] noise(int count, int dimension, RandomStream stream) {
    double[][] noise = new double[count][dimension];
    for (double[] z : noise) {
      stream.normals(z, dimension);
    }
    return noise;
  }
}
