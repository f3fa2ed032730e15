package org.aleator.variates.standard;

import java.util.stream.IntStream;

/** A law on 1, 2, ..., given by its masses. */
public final class CategoricalLaw extends DiscreteLaw {
  private final double[] mass;
  private final double[] below;
  private final double[] above;

  /** With these masses, which sum to 1. The caller gives the array up. */
  public CategoricalLaw(double[] mass) {
    super(
        IntStream.range(0, mass.length).filter(i -> mass[i] > 0).min().orElseThrow() + 1.0,
        IntStream.range(0, mass.length).filter(i -> mass[i] > 0).max().orElseThrow() + 1.0);
    this.mass = mass;
    int n = mass.length;
    below = new double[n + 1];
    above = new double[n + 1];
    for (int k = 1; k <= n; k++) {
      below[k] = Math.min(1, below[k - 1] + mass[k - 1]);
      above[n - k] = Math.min(1, above[n - k + 1] + mass[n - k]);
    }
  }

  @Override
  public double logDensity(double k) {
    return Math.log(mass[(int) k - 1]);
  }

  @Override
  public double cdf(double k) {
    return below[(int) k];
  }

  @Override
  public double survival(double k) {
    return above[(int) k];
  }

  @Override
  double guess(double p, boolean upper) {
    return mass.length * (upper ? 1 - p : p);
  }

  @Override
  double width() {
    return Math.min(mass.length, 128);
  }

  @Override
  public double mean() {
    return IntStream.range(0, mass.length).mapToDouble(i -> (i + 1) * mass[i]).sum();
  }

  @Override
  public double variance() {
    double mean = mean();
    return IntStream.range(0, mass.length)
        .mapToDouble(i -> Math.pow(i + 1 - mean, 2) * mass[i])
        .sum();
  }
}
