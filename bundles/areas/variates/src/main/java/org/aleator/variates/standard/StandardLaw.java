package org.aleator.variates.standard;

import java.util.Optional;
import org.aleator.api.result.Interval;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.Distribution;
import org.aleator.numerical.special.NormalTail;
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

  /** The law of 1 - X, for a law on (0, 1) that its family moves and stretches. */
  Optional<StandardLaw> mirrored() {
    return Optional.empty();
  }

  /** Where to start looking for a quantile. */
  double guess(double p, boolean upper) {
    return mean() + Math.sqrt(variance()) * NormalTail.quantile(p) * (upper ? -1 : 1);
  }

  @Override
  public double quantile(double p) {
    return QuantileSearch.of(this, p, false, guess(p, false));
  }

  @Override
  public double upperQuantile(double p) {
    return QuantileSearch.of(this, p, true, guess(p, true));
  }

  /** A law whose tail can underflow has a logarithm of its own. */
  @Override
  public double logCdf(double x) {
    double p = cdf(x);
    return p > 0.9 ? Math.log1p(-survival(x)) : Math.log(p);
  }

  @Override
  public double logSurvival(double x) {
    double p = survival(x);
    return p > 0.9 ? Math.log1p(-cdf(x)) : Math.log(p);
  }

  @Override
  public void draw(RandomStream stream, double[] out, int count) {
    stream.uniforms(out, count);
    quantiles(out, out, count);
  }
}
