package org.aleator.variates.standard;

import org.aleator.api.rng.RandomStream;
import org.aleator.numerical.special.LogArithmetic;

/** The law of the reciprocal of a gamma variate. */
public final class InverseGammaLaw extends StandardLaw {
  private final double shape;
  private final GammaLaw gamma;

  /** With this shape. */
  public InverseGammaLaw(double shape) {
    super(POSITIVE);
    this.shape = shape;
    this.gamma = new GammaLaw(shape);
  }

  private static double reciprocal(double x) {
    return Math.min(1 / x, Double.MAX_VALUE);
  }

  @Override
  public double logDensity(double x) {
    return x == 0 ? LogArithmetic.ZERO : gamma.logDensity(reciprocal(x)) - 2 * Math.log(x);
  }

  @Override
  public double cdf(double x) {
    return gamma.survival(reciprocal(x));
  }

  @Override
  public double survival(double x) {
    return gamma.cdf(reciprocal(x));
  }

  @Override
  public double logCdf(double x) {
    return gamma.logSurvival(reciprocal(x));
  }

  @Override
  public double logSurvival(double x) {
    return gamma.logCdf(reciprocal(x));
  }

  @Override
  public double quantile(double p) {
    return 1 / gamma.upperQuantile(p);
  }

  @Override
  public double upperQuantile(double p) {
    return 1 / gamma.quantile(p);
  }

  @Override
  public double mean() {
    return shape > 1 ? 1 / (shape - 1) : Double.POSITIVE_INFINITY;
  }

  @Override
  public double variance() {
    return shape > 2 ? mean() * mean() / (shape - 2) : Double.POSITIVE_INFINITY;
  }

  @Override
  public double draw(RandomStream stream) {
    return 1 / gamma.draw(stream);
  }

  @Override
  public void draw(RandomStream stream, double[] out, int count) {
    gamma.draw(stream, out, count);
    for (int i = 0; i < count; i++) {
      out[i] = 1 / out[i];
    }
  }
}
