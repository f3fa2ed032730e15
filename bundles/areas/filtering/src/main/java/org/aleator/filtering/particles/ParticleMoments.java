package org.aleator.filtering.particles;

import org.aleator.kernels.Vectors;

/**
 * The first two moments of weighted points.
 *
 * @param weight the sum of the weights
 * @param mean the weighted mean
 * @param products the weighted sums of products about it, by rows: the covariance, if the weight is
 *     1
 */
record ParticleMoments(double weight, double[] mean, double[] products) {
  /** Of points whose coordinate j is {@code x[j]}, and whose weights begin at a place. */
  static ParticleMoments of(double[][] x, double[] weights, int from) {
    int n = x.length;
    double weight = Vectors.sum(weights, from, x[0].length);
    double[] mean = new double[n];
    double[] products = new double[n * n];
    for (int j = 0; j < n; j++) {
      mean[j] = weight == 0 ? 0 : Vectors.dot(x[j], 0, weights, from, x[j].length) / weight;
      for (int k = 0; k <= j; k++) {
        products[j * n + k] = Vectors.weightedDot(weights, from, x[j], mean[j], x[k], mean[k]);
        products[k * n + j] = products[j * n + k];
      }
    }
    return new ParticleMoments(weight, mean, products);
  }

  /** Of all the points of the parts. */
  static ParticleMoments pooled(ParticleMoments[] parts) {
    int n = parts[0].mean.length;
    double weight = 0;
    for (ParticleMoments part : parts) {
      weight += part.weight;
    }
    double[] mean = new double[n];
    for (ParticleMoments part : parts) {
      Vectors.axpy(part.weight / weight, part.mean, 0, mean, 0, n);
    }
    double[] products = new double[n * n];
    for (ParticleMoments part : parts) {
      for (int k = 0; k < products.length; k++) {
        products[k] +=
            part.products[k]
                + part.weight
                    * ((part.mean[k / n] - mean[k / n]) * (part.mean[k % n] - mean[k % n]));
      }
    }
    return new ParticleMoments(weight, mean, products);
  }
}
