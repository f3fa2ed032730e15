package org.aleator.regression.penalties;

import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.regression.Penalty;
import org.osgi.service.component.annotations.Component;

/** lambda abs(b)^q. */
@Component
@Algorithm(
    name = "bridge",
    summary = "A power of the absolute values",
    literature = "Frank and Friedman (1993)")
public record Bridge(@Option(value = "The power", above = 0, max = 10) double q)
    implements Penalty {
  /** With square roots. */
  public Bridge() {
    this(0.5);
  }

  @Override
  public double value(double b, double lambda) {
    return lambda * Math.pow(Math.abs(b), q);
  }

  @Override
  public double shrink(double z, double c, double lambda) {
    return MixedPenalty.signed(
        q == 1 ? MixedPenalty.soft(z, lambda) / c : size(Math.abs(z), c, lambda), z);
  }

  /**
   * Newton's method on the log of b, in which the equation is convex: from the right it reaches the
   * greater root.
   */
  private double size(double z, double c, double lambda) {
    if (z == 0 || (q < 1 && entry(z, c) <= lambda)) {
      return 0;
    }
    double b =
        q > 1 && lambda > 0 ? Math.min(z / c, Math.pow(z / (lambda * q), 1 / (q - 1))) : z / c;
    for (int k = 0; k < 100 && b > 0; k++) {
      double term = lambda * q * Math.pow(b, q - 1);
      double step = (c * b + term - z) / (c * b + (q - 1) * term);
      b *= Math.exp(-step);
      if (Math.abs(step) < 1e-13) {
        break;
      }
    }
    return b;
  }

  @Override
  public boolean isConvex() {
    return q >= 1;
  }

  @Override
  public double entry(double z, double c) {
    if (q < 1) {
      return c * Math.pow(Math.abs(z / c) * (2 - 2 * q) / (2 - q), 2 - q) / (2 - 2 * q);
    }
    return q == 1 ? Math.abs(z) : 1000 * c * Math.pow(Math.abs(z / c) / 1000, 2 - q);
  }

  @Override
  public double threshold(double lambda) {
    return q == 1 ? lambda : 0;
  }

  @Override
  public double ridgeShare() {
    return q == 2 ? 2 : 0;
  }
}
