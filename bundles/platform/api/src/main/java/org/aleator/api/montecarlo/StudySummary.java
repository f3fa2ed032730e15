package org.aleator.api.montecarlo;

import java.util.Map;
import java.util.Optional;
import org.aleator.api.data.Table;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Interval;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * How an estimator did over many repetitions.
 *
 * @param estimate the mean of its estimates; null if it failed too often
 * @param se the Monte Carlo error of that mean
 * @param bias that mean less the truth
 * @param variance the variance of its estimates
 * @param mse their mean squared error
 * @param averageSe the mean of its own standard errors
 * @param intervals how each of its intervals did, by name
 * @param envelope the central 95% of its estimates
 * @param replicates the repetitions
 * @param failed those that gave no estimate, if any
 * @param values the other estimates, in order; only read it
 * @param running the central 95% of the running estimates at each size
 * @param verdict whether the figures are valid
 */
public record StudySummary(
    @Nullable Double estimate,
    @Nullable Double se,
    Optional<Double> bias,
    @Nullable Double variance,
    Optional<Double> mse,
    Optional<Double> averageSe,
    Optional<Map<String, Coverage>> intervals,
    Optional<Interval> envelope,
    int replicates,
    Optional<Integer> failed,
    @Detail double[] values,
    @Detail Optional<Table> running,
    Verdict verdict)
    implements Outcome {
  /**
   * How an interval did. One that is undefined does not cover.
   *
   * @param coverage the share that hold the truth
   * @param se its Monte Carlo error
   * @param width their mean width
   * @param undefined how many were undefined, if any
   */
  public record Coverage(double coverage, double se, double width, Optional<Long> undefined) {}
}
