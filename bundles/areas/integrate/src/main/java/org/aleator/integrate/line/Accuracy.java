package org.aleator.integrate.line;

import org.aleator.api.Option;
import org.aleator.api.result.Verdict;

/** What an adaptive method aims for, and what it may spend. */
public record Accuracy(
    @Option(value = "The relative error to aim for", min = 0) double tolerance,
    @Option(value = "An absolute error that is small enough", min = 0) double absoluteTolerance,
    @Option(value = "The most evaluations", min = 1) long maxEvaluations) {

  /** The defaults. */
  public static final Accuracy DEFAULT = new Accuracy(1e-10, 0, 5_000_000);

  /** Rounding alone leaves an error of about this share of the integral of the absolute value. */
  public static final double ROUNDING = 50 * Math.ulp(1.0);

  /** The error that is small enough, for this value and this integral of the absolute value. */
  public double goal(double value, double mass) {
    return Math.max(Math.max(absoluteTolerance, tolerance * Math.abs(value)), 4 * ROUNDING * mass);
  }

  /** The verdict on a method that stopped short. */
  public static Verdict missed(long evaluations) {
    return Verdict.notConverged(
        "The tolerance was not met in "
            + evaluations
            + " evaluations. The integral may diverge or oscillate without end; if not, give --breaks at its trouble spots, or raise --max-evaluations.");
  }
}
