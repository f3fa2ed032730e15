package org.aleator.variates.standard;

import java.util.Optional;

/** The triangle on (0, 1) with its peak at the mode. */
public final class TriangularLaw extends StandardLaw {
  private final double mode;

  /** With this mode. */
  public TriangularLaw(double mode) {
    super(UNIT);
    this.mode = mode;
  }

  @Override
  Optional<StandardLaw> mirrored() {
    return Optional.of(new TriangularLaw(1 - mode));
  }

  @Override
  public double logDensity(double x) {
    return Math.log(x == mode ? 2 : x < mode ? 2 * x / mode : 2 * (1 - x) / (1 - mode));
  }

  @Override
  public double cdf(double x) {
    return x <= mode ? x * x / mode : mode + (x - mode) * (2 - x - mode) / (1 - mode);
  }

  @Override
  public double survival(double x) {
    return x >= mode ? (1 - x) * (1 - x) / (1 - mode) : 1 - mode + (mode - x) * (mode + x) / mode;
  }

  @Override
  public double logCdf(double x) {
    return x <= mode && x < 1e-100 ? 2 * Math.log(x) - Math.log(mode) : super.logCdf(x);
  }

  @Override
  public double quantile(double p) {
    return p <= mode
        ? Math.sqrt(p * mode)
        : (p + mode - p * mode) / (1 + Math.sqrt((1 - p) * (1 - mode)));
  }

  @Override
  public double upperQuantile(double p) {
    return p <= 1 - mode ? 1 - Math.sqrt(p * (1 - mode)) : Math.sqrt((1 - p) * mode);
  }

  @Override
  public double mean() {
    return (1 + mode) / 3;
  }

  @Override
  public double variance() {
    return (1 - mode + mode * mode) / 18;
  }
}
