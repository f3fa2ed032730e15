package org.aleator.variates.derived;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.aleator.api.result.Interval;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.Distribution;
import org.aleator.kernels.LogScale;
import org.aleator.numerical.special.LogArithmetic;

/** The greatest of independent draws: its distribution function is the product of theirs. */
final class MaximumLaw extends DerivedLaw {
  private final List<Distribution> parts;

  MaximumLaw(List<Distribution> parts) {
    checkAlike("maximum", parts);
    this.parts = List.copyOf(parts);
  }

  private double greatest(ToDoubleFunction<Distribution> f) {
    return parts.stream().mapToDouble(f).max().orElseThrow();
  }

  @Override
  List<Distribution> parts() {
    return parts;
  }

  @Override
  double guess(double p, boolean upper) {
    return greatest(part -> upper ? part.upperQuantile(p) : part.quantile(p));
  }

  /** Sums over which part is the first to reach x. */
  @Override
  public double logDensity(double x) {
    double density = LogArithmetic.ZERO;
    double under = 0;
    for (Distribution part : parts) {
      double atMost = part.logCdf(x);
      density =
          LogScale.sum(
              atMost == LogArithmetic.ZERO ? atMost : density + atMost,
              under == LogArithmetic.ZERO ? under : under + part.logDensity(x));
      under += isDiscrete() ? part.logCdf(x - 1) : atMost;
    }
    return density;
  }

  @Override
  public double logCdf(double x) {
    return parts.stream().mapToDouble(part -> part.logCdf(x)).sum();
  }

  /** Sums over which part is the first to exceed x. */
  @Override
  public double logSurvival(double x) {
    double tail = LogArithmetic.ZERO;
    double under = 0;
    for (Distribution part : parts) {
      tail = LogScale.sum(tail, under + part.logSurvival(x));
      under += part.logCdf(x);
    }
    return under < -1 ? LogArithmetic.complement(under) : tail;
  }

  @Override
  public Interval support() {
    return new Interval(
        greatest(part -> part.support().lower()), greatest(part -> part.support().upper()));
  }

  @Override
  public double draw(RandomStream stream) {
    return stream.isQuasiRandom()
        ? quantile(stream.uniform())
        : greatest(part -> part.draw(stream));
  }
}
