package org.aleator.api.bootstrap;

import java.util.Arrays;
import org.aleator.api.Run;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;

/** The bootstrap distribution of a statistic. Immutable. */
public final class Replicates implements Outcome {
  /** The share of undefined replicates past which the rest say too little about the statistic. */
  private static final double MOST_UNDEFINED = 0.5;

  private final BootstrapProblem problem;
  private final double estimate;
  private final double[] sorted;
  private final int undefined;
  private final double mean;
  private final double se;

  private Replicates(BootstrapProblem problem, double estimate, double[] sorted, int undefined) {
    this.problem = problem;
    this.estimate = estimate;
    this.sorted = sorted;
    this.undefined = undefined;
    // Sums are taken about the middle value, so that equal replicates give exactly 0.
    double centre = sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    double scale =
        sorted.length == 0
            ? 1
            : Math.scalb(
                1.0,
                Math.getExponent(
                    Math.max(Double.MIN_NORMAL, sorted[sorted.length - 1] / 2 - sorted[0] / 2)));
    double sum = 0;
    double squares = 0;
    for (double value : sorted) {
      double deviation = (value - centre) / scale;
      sum += deviation;
      squares += deviation * deviation;
    }
    this.mean = centre + scale * (sum / sorted.length);
    this.se = scale * Math.sqrt((squares - sum * sum / sorted.length) / (sorted.length - 1));
  }

  /**
   * From the statistic's value on the data and on the resamples. Values that are not finite are
   * counted in a warning and left out. The caller gives the array up.
   */
  public static Replicates of(BootstrapProblem problem, double estimate, double[] values, Run run) {
    int kept = 0;
    for (double value : values) {
      if (Double.isFinite(value)) {
        values[kept++] = value;
      }
    }
    int undefined = values.length - kept;
    if (undefined > 0) {
      run.warn(
          "The statistic is undefined or infinite on "
              + undefined
              + " of "
              + values.length
              + " resamples. They are left out, so the error and intervals describe only the rest.");
    }
    double[] sorted = undefined == 0 ? values : Arrays.copyOf(values, kept);
    Sorting.sort(sorted, run);
    return new Replicates(problem, estimate, sorted, undefined);
  }

  /** The problem that was resampled. */
  public BootstrapProblem problem() {
    return problem;
  }

  /** The statistic of the data. */
  public double estimate() {
    return estimate;
  }

  /** The standard deviation of the replicates. */
  public double se() {
    return se;
  }

  /** The mean of the replicates, less the estimate. */
  public double bias() {
    return mean - estimate;
  }

  /** The finite replicates, in rising order. This is the object's own array: only read it. */
  public double[] sorted() {
    return sorted;
  }

  /** How many replicates were not finite. */
  public int undefined() {
    return undefined;
  }

  /** A quantile of the replicates, interpolated between neighbours (R's type 7). */
  public double quantile(double p) {
    double position = p * (sorted.length - 1);
    int below = Math.min((int) position, sorted.length - 2);
    return sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
  }

  @Override
  public Verdict verdict() {
    if (!Double.isFinite(estimate)) {
      return Verdict.undefined("The statistic is " + estimate + " on the data itself.");
    }
    if (sorted.length < 2 || undefined > MOST_UNDEFINED * (undefined + sorted.length)) {
      return Verdict.undefined(
          "The statistic is undefined on too many resamples for the rest to be trusted.");
    }
    return Verdict.OK;
  }
}
