package org.aleator.variates.standard;

import org.aleator.api.rng.RandomStream;
import org.aleator.numerical.special.IncompleteGamma;
import org.aleator.numerical.special.SaddlePoint;

/** The Poisson law. */
public final class PoissonLaw extends DiscreteLaw {
  private final double mean;

  /** With this mean, which may be 0. */
  public PoissonLaw(double mean) {
    super(0, mean == 0 ? 0 : Double.POSITIVE_INFINITY);
    this.mean = mean;
  }

  @Override
  public double logDensity(double k) {
    return SaddlePoint.poisson(k, mean);
  }

  @Override
  public double cdf(double k) {
    return IncompleteGamma.upper(k + 1, mean);
  }

  @Override
  public double survival(double k) {
    return IncompleteGamma.lower(k + 1, mean);
  }

  @Override
  public double logCdf(double k) {
    return IncompleteGamma.logUpper(k + 1, mean);
  }

  @Override
  public double logSurvival(double k) {
    return IncompleteGamma.logLower(k + 1, mean);
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double variance() {
    return mean;
  }

  @Override
  public double draw(RandomStream stream) {
    if (mean < 10) {
      double mass = Math.exp(-mean);
      int k = 0;
      for (double u = stream.uniform() - mass; u > 0 && mass > 1e-18; u -= mass) {
        mass *= mean / ++k;
      }
      return k;
    }
    double b = 0.931 + 2.53 * Math.sqrt(mean);
    return transformedRejection(
        stream,
        new double[] {-0.059 + 0.02483 * b, b, mean + 0.43, 0.9277 - 3.6224 / (b - 2)},
        () -> Math.log(1.1239 + 1.1328 / (b - 3.4)));
  }
}
