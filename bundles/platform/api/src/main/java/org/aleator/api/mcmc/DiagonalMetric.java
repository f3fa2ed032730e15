package org.aleator.api.mcmc;

import java.util.Arrays;

/** A metric whose factor is diagonal. */
final class DiagonalMetric implements Metric {
  private final double[] deviations;

  DiagonalMetric(double[] deviations) {
    this.deviations = deviations;
  }

  @Override
  public void addProduct(double a, double[] z, double[] x) {
    for (int i = 0; i < deviations.length; i++) {
      x[i] += a * deviations[i] * z[i];
    }
  }

  @Override
  public void addTransposedProduct(double a, double[] g, double[] p) {
    addProduct(a, g, p);
  }

  @Override
  public double[] variances() {
    return Arrays.stream(deviations).map(sd -> sd * sd).toArray();
  }
}
