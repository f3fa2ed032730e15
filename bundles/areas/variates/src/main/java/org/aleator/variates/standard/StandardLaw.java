package org.aleator.variates.standard;

import java.util.function.DoubleUnaryOperator;
import org.aleator.api.result.Interval;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.Distribution;
import org.aleator.variates.numerics.LawQuadrature;
import org.aleator.variates.numerics.LogArithmetic;
import org.aleator.variates.numerics.QuantileSearch;

/**
 * A law in standard form. It is asked only about points of its support and probabilities strictly
 * between 0 and 1: {@link LocationScaleLaw} sees to the rest. Its draws are by inversion unless it
 * knows better.
 */
public abstract class StandardLaw implements Distribution {
  static final Interval LINE = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  static final Interval POSITIVE = new Interval(0, Double.POSITIVE_INFINITY);
  static final Interval UNIT = new Interval(0, 1);

  /** Under this, a tail has lost digits to underflow. */
  private static final double FAINT = 1e-290;

  private final Interval support;

  StandardLaw(Interval support) {
    this.support = support;
  }

  @Override
  public Interval support() {
    return support;
  }

  /** Whether the density repeats outside the support. */
  boolean isPeriodic() {
    return false;
  }

  /** Where to start looking for a quantile. */
  double guess(double p, boolean upper) {
    return mean() + Math.sqrt(variance()) * StandardNormalLaw.inverse(p) * (upper ? -1 : 1);
  }

  @Override
  public double quantile(double p) {
    return QuantileSearch.of(this, p, false, guess(p, false));
  }

  @Override
  public double upperQuantile(double p) {
    return QuantileSearch.of(this, p, true, guess(p, true));
  }

  @Override
  public double logCdf(double x) {
    double p = cdf(x);
    return p > 0.9
        ? Math.log1p(-survival(x))
        : p > FAINT ? Math.log(p) : farTail(x, support.lower());
  }

  @Override
  public double logSurvival(double x) {
    double p = survival(x);
    return p > 0.9
        ? Math.log1p(-cdf(x))
        : p > FAINT ? Math.log(p) : farTail(isDiscrete() ? x + 1 : x, support.upper());
  }

  /** The log of the mass from x to an end, with the density taken relative to its value at x. */
  private double farTail(double x, double end) {
    double top = logDensity(x);
    if (!Double.isFinite(top)) {
      return LogArithmetic.ZERO;
    }
    DoubleUnaryOperator relative = y -> Math.exp(logDensity(y) - top);
    double direction = Math.signum(end - x);
    if (isDiscrete()) {
      double sum = 1;
      double term = 1;
      for (int k = 1; k <= Math.min(1e7, Math.abs(end - x)) && term > 1e-17; k++) {
        term = relative.applyAsDouble(x + direction * k);
        sum += term;
      }
      return top + Math.log(sum);
    }
    double scale = Math.min(Math.abs(end - x), Math.abs(x)) / 2;
    for (int i = 0; i < 60 && relative.applyAsDouble(x + direction * scale) < 0.3; i++) {
      scale /= 2;
    }
    return top + Math.log(LawQuadrature.outward(relative, x, end, Math.max(scale, Math.ulp(x))));
  }

  @Override
  public void draw(RandomStream stream, double[] out, int count) {
    stream.uniforms(out, count);
    quantiles(out, out, count);
  }
}
