package org.aleator.variates.standard;

/** The law of the tangent of a uniform angle. */
public final class CauchyLaw extends SymmetricLaw {
  /** The law. */
  public CauchyLaw() {
    super(LINE);
  }

  @Override
  public double logDensity(double x) {
    return -Math.log(Math.PI)
        - (Math.abs(x) < 1e100 ? Math.log1p(x * x) : 2 * Math.log(Math.abs(x)));
  }

  @Override
  public double cdf(double x) {
    return Math.atan2(1, -x) / Math.PI;
  }

  @Override
  public double quantile(double p) {
    double tail = Math.min(p, 1 - p);
    return tail > 0.25
        ? Math.tan(Math.PI * (p - 0.5))
        : Math.copySign(1 / Math.tan(Math.PI * tail), p - 0.5);
  }

  @Override
  public double mean() {
    return Double.NaN;
  }

  @Override
  public double variance() {
    return Double.NaN;
  }
}
