package org.aleator.variates.standard;

import org.aleator.api.rng.RandomStream;
import org.aleator.variates.numerics.LogArithmetic;

/** A Poisson count whose mean has a gamma law. */
public final class NegativeBinomialLaw extends DiscreteLaw {
  private final double shape;
  private final double rate;
  private final double success;
  private final double failure;

  /** With the gamma law's shape and rate. */
  public NegativeBinomialLaw(double shape, double rate) {
    super(0, Double.POSITIVE_INFINITY);
    this.shape = shape;
    this.rate = rate;
    this.success = rate / (1 + rate);
    this.failure = 1 / (1 + rate);
  }

  @Override
  public double logDensity(double k) {
    return k == 0
        ? -shape * Math.log1p(1 / rate)
        : LogArithmetic.binomial(shape, k, success, failure) - Math.log1p(k / shape);
  }

  @Override
  public double cdf(double k) {
    return BetaLaw.lowerTail(success, failure, shape, k + 1);
  }

  @Override
  public double survival(double k) {
    return BetaLaw.lowerTail(failure, success, k + 1, shape);
  }

  @Override
  double width() {
    return super.width() + 46 / rate;
  }

  @Override
  public double mean() {
    return shape / rate;
  }

  @Override
  public double variance() {
    return mean() / success;
  }

  @Override
  public double draw(RandomStream stream) {
    return new PoissonLaw(new GammaLaw(shape).draw(stream) / rate).draw(stream);
  }
}
