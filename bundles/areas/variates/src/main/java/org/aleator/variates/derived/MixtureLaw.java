package org.aleator.variates.derived;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.result.Interval;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.Distribution;
import org.aleator.kernels.LogScale;
import org.aleator.numerical.special.LogArithmetic;
import org.aleator.variates.numerics.AliasTable;

/** One of several laws, chosen at random. */
public final class MixtureLaw extends DerivedLaw {
  private final double[] weights;
  private final List<Distribution> parts;
  private final AliasTable choice;

  MixtureLaw(double[] given, List<Distribution> laws) {
    checkAlike("mixture", laws);
    double total = Arrays.stream(given).sum();
    if (given.length != laws.size()
        || Arrays.stream(given).anyMatch(w -> w < 0)
        || !(total > 0 && Double.isFinite(total))) {
      throw new InputException(
          "A mixture of "
              + laws.size()
              + " laws needs as many weights, none negative and some positive, not "
              + Arrays.toString(given)
              + ".");
    }
    weights = Arrays.stream(given).filter(w -> w > 0).map(w -> w / total).toArray();
    parts = IntStream.range(0, given.length).filter(k -> given[k] > 0).mapToObj(laws::get).toList();
    choice = new AliasTable(weights, 0);
  }

  private double logAverage(ToDoubleFunction<Distribution> log) {
    double sum = LogArithmetic.ZERO;
    for (int k = 0; k < weights.length; k++) {
      sum = LogScale.sum(sum, Math.log(weights[k]) + log.applyAsDouble(parts.get(k)));
    }
    return sum;
  }

  private double average(ToDoubleFunction<Distribution> f) {
    return IntStream.range(0, weights.length)
        .mapToDouble(k -> weights[k] * f.applyAsDouble(parts.get(k)))
        .sum();
  }

  @Override
  List<Distribution> parts() {
    return parts;
  }

  @Override
  double guess(double p, boolean upper) {
    return average(part -> upper ? part.upperQuantile(p) : part.quantile(p));
  }

  @Override
  public double logDensity(double x) {
    return logAverage(part -> part.logDensity(x));
  }

  @Override
  public double logCdf(double x) {
    return cdf(x) > 0.5 ? Math.log1p(-survival(x)) : logAverage(part -> part.logCdf(x));
  }

  @Override
  public double logSurvival(double x) {
    return survival(x) > 0.5 ? Math.log1p(-cdf(x)) : logAverage(part -> part.logSurvival(x));
  }

  @Override
  public double cdf(double x) {
    return Math.min(1, average(part -> part.cdf(x)));
  }

  @Override
  public double survival(double x) {
    return Math.min(1, average(part -> part.survival(x)));
  }

  @Override
  public double mean() {
    return average(Distribution::mean);
  }

  @Override
  public double variance() {
    double mean = mean();
    return Double.isInfinite(mean)
        ? Double.POSITIVE_INFINITY
        : average(part -> part.variance() + Math.pow(part.mean() - mean, 2));
  }

  @Override
  public Interval support() {
    return parts.stream()
        .map(Distribution::support)
        .reduce(
            (a, b) -> new Interval(Math.min(a.lower(), b.lower()), Math.max(a.upper(), b.upper())))
        .orElseThrow();
  }

  @Override
  public double draw(RandomStream stream) {
    return stream.isQuasiRandom()
        ? quantile(stream.uniform())
        : parts.get((int) choice.pick(stream.nextLong())).draw(stream);
  }
}
