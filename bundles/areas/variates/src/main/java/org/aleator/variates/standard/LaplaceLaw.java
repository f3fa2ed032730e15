package org.aleator.variates.standard;

import org.aleator.kernels.Elementary;

/** The density e^-|x| / 2. */
public final class LaplaceLaw extends SymmetricLaw {
  /** The law. */
  public LaplaceLaw() {
    super(LINE);
  }

  @Override
  public double logDensity(double x) {
    return -Math.abs(x) - Math.log(2);
  }

  @Override
  public double cdf(double x) {
    return x < 0 ? Math.exp(x) / 2 : 1 - Math.exp(-x) / 2;
  }

  @Override
  public double logCdf(double x) {
    return x < 0 ? logDensity(x) : Math.log1p(-Math.exp(-x) / 2);
  }

  @Override
  public double quantile(double p) {
    return Math.copySign(Elementary.log(2 * Math.min(p, 1 - p)), p - 0.5);
  }

  @Override
  public double variance() {
    return 2;
  }
}
