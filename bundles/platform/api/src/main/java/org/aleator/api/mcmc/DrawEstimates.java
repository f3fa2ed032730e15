package org.aleator.api.mcmc;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.data.Table;
import org.aleator.api.result.Estimates;
import org.jspecify.annotations.Nullable;

/** The table of estimates that any draws give. */
final class DrawEstimates {
  private DrawEstimates() {}

  /** Each quantity's mean, its standard deviation as {@code se}, and its central interval. */
  static Table of(Map<String, Summary> summaries, Draws draws, double level) {
    if (!(level > 0 && level < 1)) {
      throw new InputException("The level must lie between 0 and 1, not " + level + ".");
    }
    List<String> terms = List.copyOf(summaries.keySet());
    double[] lower = new double[terms.size()];
    double[] upper = new double[terms.size()];
    Map<String, Integer> places = new HashMap<>();
    IntStream.range(0, draws.names().size()).forEach(j -> places.put(draws.names().get(j), j));
    for (int i = 0; i < lower.length; i++) {
      Integer place = places.get(terms.get(i));
      double[] sorted =
          place == null
              ? new double[0]
              : Arrays.stream(draws.values()[place])
                  .flatMapToDouble(Arrays::stream)
                  .sorted()
                  .toArray();
      lower[i] = quantile(sorted, (1 - level) / 2);
      upper[i] = quantile(sorted, (1 + level) / 2);
    }
    return Estimates.of(terms, each(summaries, Summary::mean))
        .se(each(summaries, Summary::sd))
        .intervals(lower, upper)
        .table();
  }

  static double[] each(Map<String, Summary> summaries, Function<Summary, @Nullable Double> part) {
    return summaries.values().stream()
        .mapToDouble(summary -> Objects.requireNonNullElse(part.apply(summary), Double.NaN))
        .toArray();
  }

  /**
   * By linear interpolation, which is Hyndman and Fan's type 7. A NaN sorts last, and spoils it.
   */
  private static double quantile(double[] sorted, double p) {
    if (sorted.length == 0 || Double.isNaN(sorted[sorted.length - 1])) {
      return Double.NaN;
    }
    double at = p * (sorted.length - 1);
    double below = sorted[(int) at];
    double above = sorted[(int) Math.ceil(at)];
    return below == above ? below : (1 - at % 1) * below + at % 1 * above;
  }
}
