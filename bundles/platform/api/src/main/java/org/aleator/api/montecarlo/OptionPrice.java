package org.aleator.api.montecarlo;

import java.util.Optional;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;

/**
 * The price of an option.
 *
 * @param estimate the discounted mean of the payoff, with its error
 * @param exact the price in closed form, where there is one
 * @param steps the number of dates at which the asset's price was seen
 */
public record OptionPrice(@Inline MeanEstimate estimate, Optional<Double> exact, int steps)
    implements Outcome {
  @Override
  public Verdict verdict() {
    return estimate.verdict();
  }
}
