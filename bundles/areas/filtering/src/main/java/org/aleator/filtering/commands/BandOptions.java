package org.aleator.filtering.commands;

import java.util.Optional;
import org.aleator.api.Option;
import org.aleator.api.filtering.StateSpaceAnalyzer;

/** The options that choose the quantiles of an answer. */
public record BandOptions(
    @Option(
            value = "The probability between lower and upper",
            byDefault = "0.95",
            above = 0,
            below = 1)
        double level,
    @Option("The probabilities of further quantiles, as [0.1,0.9]") Optional<double[]> quantiles) {
  StateSpaceAnalyzer.Bands bands() {
    return new StateSpaceAnalyzer.Bands(level, quantiles.orElse(new double[0]));
  }
}
