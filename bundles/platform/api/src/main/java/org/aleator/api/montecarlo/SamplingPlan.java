package org.aleator.api.montecarlo;

import java.util.List;
import org.aleator.api.InputException;

/**
 * How an expectation is to be simulated.
 *
 * @param estimators the methods, which work together; none for the one in force
 * @param effort when to stop
 * @param level the confidence level of the estimate's interval
 */
public record SamplingPlan(List<MeanEstimator> estimators, SamplingEffort effort, double level) {
  /** Checks the level. */
  public SamplingPlan {
    estimators = List.copyOf(estimators);
    if (!(level > 0 && level < 1)) {
      throw new InputException(
          "A confidence level is between 0 and 1, such as 0.95, not " + level + ".");
    }
  }

  /** So many evaluations by these methods, with a 95% interval. */
  public static SamplingPlan of(long n, MeanEstimator... estimators) {
    return new SamplingPlan(List.of(estimators), SamplingEffort.of(n), 0.95);
  }
}
