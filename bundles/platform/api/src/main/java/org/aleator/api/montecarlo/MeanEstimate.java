package org.aleator.api.montecarlo;

import java.util.Optional;
import org.aleator.api.data.Table;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Interval;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A Monte Carlo estimate.
 *
 * @param estimate the estimate; null if it is undefined
 * @param se its standard error; null if it is undefined
 * @param interval an interval for the mean, at 95% unless a plan gave another level; null if it is
 *     undefined
 * @param n the number of evaluations
 * @param diagnostics what else the run showed
 * @param verdict whether the estimate is valid
 */
public record MeanEstimate(
    @Nullable Double estimate,
    @Nullable Double se,
    @Nullable Interval interval,
    long n,
    @Inline Diagnostics diagnostics,
    Verdict verdict)
    implements Outcome {
  /** With no diagnostics. */
  public MeanEstimate(
      @Nullable Double estimate,
      @Nullable Double se,
      @Nullable Interval interval,
      long n,
      Verdict verdict) {
    this(estimate, se, interval, n, Diagnostics.NONE, verdict);
  }

  /**
   * What a run shows besides its estimate. Each is there only where it applies.
   *
   * @param varianceRatio the variance of plain sampling over this method's, for as many evaluations
   * @param upperBound if every value was 0, a 95% bound on the chance of any other
   * @param ess the effective sample size of the weights
   * @param paretoK the shape of the weighted values' tail; from 0.5 on their variance is infinite
   * @param coefficients those of the controls
   * @param undefined how many values or weights were NaN or infinite
   * @param running the estimate and its 95% band as the evaluations grew
   */
  public record Diagnostics(
      Optional<Double> varianceRatio,
      Optional<Double> upperBound,
      Optional<Double> ess,
      Optional<Double> paretoK,
      Optional<double[]> coefficients,
      Optional<Long> undefined,
      @Detail Optional<Table> running) {
    /** Nothing. */
    public static final Diagnostics NONE =
        new Diagnostics(
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty());
  }
}
