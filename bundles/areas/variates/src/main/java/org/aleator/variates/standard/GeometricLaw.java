package org.aleator.variates.standard;

import org.aleator.api.rng.RandomStream;
import org.aleator.kernels.Elementary;

/** The number of trials up to and with the first success. */
public final class GeometricLaw extends DiscreteLaw {
  private final double chance;
  private final double logFailure;

  /** For trials that each succeed with this chance. */
  public GeometricLaw(double chance) {
    super(1, chance == 1 ? 1 : Double.POSITIVE_INFINITY);
    this.chance = chance;
    this.logFailure = Math.log1p(-chance);
  }

  @Override
  public double logDensity(double k) {
    return Math.log(chance) + (k == 1 ? 0 : (k - 1) * logFailure);
  }

  @Override
  public double logSurvival(double k) {
    return k * logFailure;
  }

  @Override
  public double cdf(double k) {
    return k == 1 ? chance : -Math.expm1(k * logFailure);
  }

  @Override
  public double survival(double k) {
    return Math.exp(k * logFailure);
  }

  @Override
  double guess(double p, boolean upper) {
    return (upper ? Math.log(p) : Math.log1p(-p)) / logFailure;
  }

  @Override
  double width() {
    return 46 / chance;
  }

  @Override
  public double mean() {
    return 1 / chance;
  }

  @Override
  public double variance() {
    return (1 - chance) / (chance * chance);
  }

  @Override
  public double draw(RandomStream stream) {
    return 1 + Math.floor(Elementary.log(stream.uniform()) / logFailure);
  }
}
