package org.aleator.variates.standard;

import org.aleator.api.rng.RandomStream;
import org.aleator.numerical.special.IncompleteBeta;
import org.aleator.numerical.special.SaddlePoint;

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
        : SaddlePoint.binomial(shape, k, success, failure) - Math.log1p(k / shape);
  }

  @Override
  public double cdf(double k) {
    return IncompleteBeta.lower(shape, k + 1, success, failure);
  }

  @Override
  public double survival(double k) {
    return IncompleteBeta.lower(k + 1, shape, failure, success);
  }

  @Override
  public double logCdf(double k) {
    return IncompleteBeta.logLower(shape, k + 1, success, failure);
  }

  @Override
  public double logSurvival(double k) {
    return IncompleteBeta.logLower(k + 1, shape, failure, success);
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
