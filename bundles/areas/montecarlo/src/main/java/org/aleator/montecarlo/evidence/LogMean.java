package org.aleator.montecarlo.evidence;

import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.montecarlo.MeanEstimate;
import org.aleator.api.result.Interval;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.LogScale;
import org.aleator.kernels.Moments;
import org.aleator.kernels.Vectors;

/**
 * The logarithm of a mean of values that are given by their logarithms, with its variance, and the
 * share of the sum that the greatest value has.
 */
record LogMean(double value, double variance, double greatestShare) {
  private static final int BATCHES = 40;

  /**
   * Of independent values, or else of chains laid end to end, whose error comes from batch means.
   */
  static LogMean of(double[] logs, boolean independent) {
    double[] x = logs.clone();
    double top = LogScale.toWeights(x);
    int size = independent ? 1 : Math.max(1, x.length / BATCHES);
    double[] means =
        IntStream.range(0, x.length / size)
            .mapToDouble(b -> Vectors.sum(x, b * size, size) / size)
            .toArray();
    double mean = Moments.mean(x, x.length);
    return new LogMean(
        top + Math.log(mean),
        Moments.of(means, means.length).variance() / means.length / mean / mean,
        1 / (mean * x.length));
  }

  /** This mean over another that is independent of it. */
  LogMean over(LogMean other) {
    return new LogMean(
        value - other.value,
        variance + other.variance,
        Math.max(greatestShare, other.greatestShare));
  }

  LogMean inverse() {
    return new LogMean(-value, variance, greatestShare);
  }

  MeanEstimate estimate(int n, Verdict sampling, Run run) {
    double se = Math.sqrt(variance);
    if (!Double.isFinite(value + se)) {
      return new MeanEstimate(
          null,
          null,
          null,
          n,
          Verdict.undefined(
              "The density is 0, infinite or NaN at the draws, so the evidence is undefined."));
    }
    if (greatestShare > Math.max(0.05, 20.0 / n)) {
      run.warn(
          "One draw has "
              + Math.round(100 * greatestShare)
              + "% of the weight, so the variance may be infinite and the standard error cannot be trusted.");
    }
    return new MeanEstimate(
        value, se, new Interval(value - 1.96 * se, value + 1.96 * se), n, sampling);
  }
}
