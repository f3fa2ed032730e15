package org.aleator.variates.standard;

import org.aleator.api.rng.RandomStream;
import org.aleator.kernels.Elementary;
import org.aleator.numerical.special.LogArithmetic;
import org.aleator.numerical.special.NormalTail;

/** The law of exp(mu + sigma Z). */
public final class LognormalLaw extends StandardLaw {
  private final double mu;
  private final double sigma;

  /** With these parameters. */
  public LognormalLaw(double mu, double sigma) {
    super(POSITIVE);
    this.mu = mu;
    this.sigma = sigma;
  }

  private double score(double x) {
    return (Math.log(x) - mu) / sigma;
  }

  @Override
  public double logDensity(double x) {
    return x == 0
        ? LogArithmetic.ZERO
        : StandardNormalLaw.LAW.logDensity(score(x)) - Math.log(sigma) - Math.log(x);
  }

  @Override
  public double cdf(double x) {
    return StandardNormalLaw.LAW.cdf(score(x));
  }

  @Override
  public double survival(double x) {
    return StandardNormalLaw.LAW.survival(score(x));
  }

  @Override
  public double logCdf(double x) {
    return StandardNormalLaw.LAW.logCdf(score(x));
  }

  @Override
  public double logSurvival(double x) {
    return StandardNormalLaw.LAW.logSurvival(score(x));
  }

  @Override
  public double quantile(double p) {
    return Math.exp(mu + sigma * NormalTail.quantile(p));
  }

  @Override
  public double upperQuantile(double p) {
    return Math.exp(mu - sigma * NormalTail.quantile(p));
  }

  @Override
  public double mean() {
    return Math.exp(mu + sigma * sigma / 2);
  }

  @Override
  public double variance() {
    return mean() * mean() * Math.expm1(sigma * sigma);
  }

  @Override
  public double draw(RandomStream stream) {
    return Elementary.exp(mu + sigma * stream.normal());
  }

  @Override
  public void draw(RandomStream stream, double[] out, int count) {
    stream.normals(out, count);
    for (int i = 0; i < count; i++) {
      out[i] = mu + sigma * out[i];
    }
    Elementary.exp(out, 0, out, 0, count);
  }
}
