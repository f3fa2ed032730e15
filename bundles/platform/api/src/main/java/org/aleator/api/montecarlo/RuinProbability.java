package org.aleator.api.montecarlo;

import java.util.Optional;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;

/**
 * The chance of ruin.
 *
 * @param estimate the estimate, with its error
 * @param exact the chance in closed form, where there is one
 * @param theta the exponential tilt under which the paths were drawn, if any
 */
public record RuinProbability(
    @Inline MeanEstimate estimate, Optional<Double> exact, Optional<Double> theta)
    implements Outcome {
  @Override
  public Verdict verdict() {
    return estimate.verdict();
  }
}
