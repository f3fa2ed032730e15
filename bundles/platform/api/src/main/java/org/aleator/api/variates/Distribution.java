package org.aleator.api.variates;

import org.aleator.api.ConvertedBy;
import org.aleator.api.result.Interval;
import org.aleator.api.rng.RandomStream;
import org.osgi.annotation.versioning.ConsumerType;

/** The law of one number. Immutable. Options write it as {@code normal(0, 1)}. */
@ConsumerType
@ConvertedBy("distribution")
public interface Distribution extends Law {
  /** The logarithm of the density, or of the mass if the law is discrete. */
  double logDensity(double x);

  /** P(X &le; x), accurate in the lower tail. */
  double cdf(double x);

  /** P(X &gt; x), accurate in the upper tail. */
  double survival(double x);

  /** The least x with P(X &le; x) &ge; p. */
  double quantile(double p);

  /** The least x with P(X &gt; x) &le; p. */
  double upperQuantile(double p);

  /** The mean; NaN if there is none. */
  double mean();

  /** The variance; infinite or NaN if there is none. */
  double variance();

  /** The least closed interval that holds all the mass. */
  Interval support();

  /** Whether all the mass is on whole numbers. */
  default boolean isDiscrete() {
    return false;
  }

  /** The logarithm of {@link #cdf}. */
  default double logCdf(double x) {
    double p = cdf(x);
    return p > 0.5 ? Math.log1p(-survival(x)) : Math.log(p);
  }

  /** The logarithm of {@link #survival}. */
  default double logSurvival(double x) {
    double p = survival(x);
    return p > 0.5 ? Math.log1p(-cdf(x)) : Math.log(p);
  }

  /** One draw. */
  default double draw(RandomStream stream) {
    return quantile(stream.uniform());
  }

  /** The quantiles of the first count probabilities. The output may be the input. */
  default void quantiles(double[] p, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = quantile(p[i]);
    }
  }

  /** Fills the first count places with draws; by inversion, if the stream is quasi-random. */
  default void draw(RandomStream stream, double[] out, int count) {
    if (stream.isQuasiRandom()) {
      stream.uniforms(out, count);
      quantiles(out, out, count);
      return;
    }
    for (int i = 0; i < count; i++) {
      out[i] = draw(stream);
    }
  }
}
