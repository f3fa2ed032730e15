package org.aleator.variates.standard;

/** The law of the squared sine of a uniform angle. */
public final class ArcsineLaw extends StandardLaw {
  /** The law. */
  public ArcsineLaw() {
    super(UNIT);
  }

  @Override
  public double logDensity(double x) {
    return -Math.log(Math.PI) - (Math.log(x) + Math.log1p(-x)) / 2;
  }

  @Override
  public double cdf(double x) {
    return Math.atan2(Math.sqrt(x), Math.sqrt(1 - x)) / (Math.PI / 2);
  }

  @Override
  public double survival(double x) {
    return Math.atan2(Math.sqrt(1 - x), Math.sqrt(x)) / (Math.PI / 2);
  }

  @Override
  public double quantile(double p) {
    return Math.pow(Math.sin(Math.PI / 2 * p), 2);
  }

  @Override
  public double upperQuantile(double p) {
    return quantile(1 - p);
  }

  @Override
  public double mean() {
    return 0.5;
  }

  @Override
  public double variance() {
    return 0.125;
  }
}
