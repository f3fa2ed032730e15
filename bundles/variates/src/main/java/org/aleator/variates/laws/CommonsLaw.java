package org.aleator.variates.laws;

import java.util.function.DoubleUnaryOperator;
import org.aleator.api.InputException;
import org.aleator.api.result.Interval;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.Distribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;

/**
 * A law whose functions are those of Commons Statistics, moved and stretched, with draws of our
 * own.
 */
record CommonsLaw(ContinuousDistribution law, double location, double scale, Draw draw)
    implements Distribution {
  /** Draws from the law before it is moved and stretched. */
  @FunctionalInterface
  interface Draw {
    double one(RandomStream stream);

    default void fill(RandomStream stream, double[] out, int count) {
      for (int i = 0; i < count; i++) {
        out[i] = one(stream);
      }
    }

    /** A function of one uniform. */
    static Draw ofUniform(DoubleUnaryOperator transform) {
      return stream -> transform.applyAsDouble(stream.uniform());
    }
  }

  CommonsLaw(ContinuousDistribution law, Draw draw) {
    this(law, 0, 1, draw);
  }

  @Override
  public double logDensity(double x) {
    return Double.isNaN(x) ? x : law.logDensity((x - location) / scale) - Math.log(scale);
  }

  @Override
  public double cdf(double x) {
    return Double.isNaN(x) ? x : law.cumulativeProbability((x - location) / scale);
  }

  @Override
  public double survival(double x) {
    return Double.isNaN(x) ? x : law.survivalProbability((x - location) / scale);
  }

  @Override
  public double quantile(double p) {
    return location + scale * law.inverseCumulativeProbability(probability(p));
  }

  @Override
  public double upperQuantile(double p) {
    return location + scale * law.inverseSurvivalProbability(probability(p));
  }

  private static double probability(double p) {
    if (!(p >= 0 && p <= 1)) {
      throw new InputException("A probability is from 0 to 1, not " + p + ".");
    }
    return p;
  }

  @Override
  public double mean() {
    return location + scale * law.getMean();
  }

  @Override
  public double variance() {
    return scale * scale * law.getVariance();
  }

  @Override
  public Interval support() {
    return new Interval(
        location + scale * law.getSupportLowerBound(),
        location + scale * law.getSupportUpperBound());
  }

  @Override
  public double draw(RandomStream stream) {
    return location + scale * draw.one(stream);
  }

  @Override
  public void draw(RandomStream stream, double[] out, int count) {
    draw.fill(stream, out, count);
    for (int i = 0; i < count; i++) {
      out[i] = location + scale * out[i];
    }
  }

  /** A law on the whole numbers, drawn by inversion. */
  record Discrete(DiscreteDistribution law) implements Distribution {
    @Override
    public double logDensity(double x) {
      return Double.isNaN(x)
          ? x
          : x == (int) x ? law.logProbability((int) x) : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double cdf(double x) {
      return Double.isNaN(x) ? x : law.cumulativeProbability((int) Math.floor(x));
    }

    @Override
    public double survival(double x) {
      return Double.isNaN(x) ? x : law.survivalProbability((int) Math.floor(x));
    }

    @Override
    public double quantile(double p) {
      return law.inverseCumulativeProbability(probability(p));
    }

    @Override
    public double upperQuantile(double p) {
      return law.inverseSurvivalProbability(probability(p));
    }

    @Override
    public double mean() {
      return law.getMean();
    }

    @Override
    public double variance() {
      return law.getVariance();
    }

    @Override
    public Interval support() {
      int upper = law.getSupportUpperBound();
      return new Interval(
          law.getSupportLowerBound(),
          upper == Integer.MAX_VALUE ? Double.POSITIVE_INFINITY : upper);
    }

    @Override
    public boolean isDiscrete() {
      return true;
    }
  }
}
