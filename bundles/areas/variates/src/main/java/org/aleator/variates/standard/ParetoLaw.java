package org.aleator.variates.standard;

import org.aleator.api.result.Interval;

/** The law with survival x^-shape from 1 on. */
public final class ParetoLaw extends StandardLaw {
  private final double shape;

  /** With this shape. */
  public ParetoLaw(double shape) {
    super(new Interval(1, Double.POSITIVE_INFINITY));
    this.shape = shape;
  }

  @Override
  public double logDensity(double x) {
    return Math.log(shape) - (shape + 1) * Math.log(x);
  }

  @Override
  public double logSurvival(double x) {
    return -shape * Math.log(x);
  }

  @Override
  public double cdf(double x) {
    return -Math.expm1(logSurvival(x));
  }

  @Override
  public double survival(double x) {
    return Math.pow(x, -shape);
  }

  @Override
  public double quantile(double p) {
    return Math.exp(-Math.log1p(-p) / shape);
  }

  @Override
  public double upperQuantile(double p) {
    return Math.pow(p, -1 / shape);
  }

  @Override
  public double mean() {
    return shape > 1 ? shape / (shape - 1) : Double.POSITIVE_INFINITY;
  }

  @Override
  public double variance() {
    return shape > 2 ? mean() / ((shape - 1) * (shape - 2)) : Double.POSITIVE_INFINITY;
  }
}
