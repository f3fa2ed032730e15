package org.aleator.filtering.commands;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.aleator.api.InputException;
import org.aleator.api.Option;

/** The options that choose the quantiles of an answer. */
public record BandOptions(
    @Option(
            value = "The probability between lower and upper",
            byDefault = "0.95",
            above = 0,
            below = 1)
        double level,
    @Option("The probabilities of further quantiles, as [0.1,0.9]") Optional<double[]> quantiles) {
  /** Those of the lower end, the median and the upper end, and then any others. */
  double[] probabilities() {
    double[] more = quantiles.orElse(new double[0]);
    if (!Arrays.stream(more).allMatch(p -> p > 0 && p < 1)) {
      throw new InputException(
          "--quantiles must lie between 0 and 1, not " + Arrays.toString(more) + ".");
    }
    return DoubleStream.concat(
            DoubleStream.of((1 - level) / 2, 0.5, (1 + level) / 2), Arrays.stream(more))
        .toArray();
  }
}
