package org.aleator.variates.standard;

import org.aleator.kernels.Elementary;
import org.aleator.kernels.LogScale;

/** The law of the log odds of a uniform. */
public final class LogisticLaw extends SymmetricLaw {
  /** The law. */
  public LogisticLaw() {
    super(LINE);
  }

  @Override
  public double logDensity(double x) {
    return logCdf(x) + logCdf(-x);
  }

  @Override
  public double cdf(double x) {
    return x < 0 ? Math.exp(x) / (1 + Math.exp(x)) : 1 / (1 + Math.exp(-x));
  }

  @Override
  public double logCdf(double x) {
    return -LogScale.sum(0, -x);
  }

  @Override
  public double quantile(double p) {
    return Math.abs(p - 0.5) < 0.01
        ? Math.log1p((2 * p - 1) / (1 - p))
        : Elementary.log(p / (1 - p));
  }

  @Override
  public double variance() {
    return Math.PI * Math.PI / 3;
  }
}
