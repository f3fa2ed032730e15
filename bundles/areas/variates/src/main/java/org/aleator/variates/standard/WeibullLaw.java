package org.aleator.variates.standard;

import org.aleator.api.rng.RandomStream;
import org.aleator.kernels.Elementary;
import org.aleator.numerical.special.LogArithmetic;
import org.apache.commons.numbers.gamma.LogGamma;

/** The law with survival exp(-x^shape); shape 1 is the exponential. */
public final class WeibullLaw extends StandardLaw {
  private final double shape;

  /** With this shape. */
  public WeibullLaw(double shape) {
    super(POSITIVE);
    this.shape = shape;
  }

  private double root(double hazard) {
    return shape == 1 ? hazard : shape == 2 ? Math.sqrt(hazard) : Math.pow(hazard, 1 / shape);
  }

  @Override
  public double logDensity(double x) {
    return Math.log(shape) + LogArithmetic.times(shape - 1, x) + logSurvival(x);
  }

  @Override
  public double logSurvival(double x) {
    return shape == 1 ? -x : -Math.pow(x, shape);
  }

  @Override
  public double cdf(double x) {
    return -Math.expm1(logSurvival(x));
  }

  /** A hazard that would underflow is the lower tail itself. */
  @Override
  public double logCdf(double x) {
    return logSurvival(x) > -1e-100
        ? shape * Math.log(x)
        : LogArithmetic.complement(logSurvival(x));
  }

  @Override
  public double survival(double x) {
    return Math.exp(logSurvival(x));
  }

  @Override
  public double quantile(double p) {
    return root(-Math.log1p(-p));
  }

  @Override
  public double upperQuantile(double p) {
    return root(-Elementary.log(p));
  }

  @Override
  public double mean() {
    return Math.exp(LogGamma.value(1 + 1 / shape));
  }

  @Override
  public double variance() {
    return mean()
        * mean()
        * Math.expm1(LogGamma.value(1 + 2 / shape) - 2 * LogGamma.value(1 + 1 / shape));
  }

  @Override
  public double draw(RandomStream stream) {
    return upperQuantile(stream.uniform());
  }

  @Override
  public void draw(RandomStream stream, double[] out, int count) {
    stream.uniforms(out, count);
    Elementary.log(-1, out, 0, out, 0, count);
    for (int i = 0; shape != 1 && i < count; i++) {
      out[i] = root(out[i]);
    }
  }
}
