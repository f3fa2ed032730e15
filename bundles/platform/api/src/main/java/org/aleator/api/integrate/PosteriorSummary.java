package org.aleator.api.integrate;

import java.util.Map;
import org.aleator.api.result.Interval;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A posterior, as quadrature finds it. The numbers are null if it is improper.
 *
 * @param evidence the density's integral
 * @param logEvidence its logarithm
 * @param error the error of that logarithm
 * @param parameters each parameter's summaries
 * @param verdict whether they can be trusted
 */
public record PosteriorSummary(
    @Nullable Double evidence,
    @Nullable Double logEvidence,
    @Nullable Double error,
    Map<String, MarginalSummary> parameters,
    Verdict verdict)
    implements Outcome {
  /**
   * One parameter's summaries, of which those that do not exist are null.
   *
   * @param mean its mean
   * @param sd its standard deviation
   * @param median its median
   * @param mode its value at the joint mode
   * @param interval its central interval
   */
  public record MarginalSummary(
      @Nullable Double mean,
      @Nullable Double sd,
      double median,
      @Nullable Double mode,
      Interval interval) {}
}
