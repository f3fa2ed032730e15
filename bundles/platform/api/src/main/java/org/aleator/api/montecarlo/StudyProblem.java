package org.aleator.api.montecarlo;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.result.Interval;

/**
 * An experiment to repeat.
 *
 * @param experiment simulates and estimates once, with all its randomness from the run; empty if
 *     the estimator fails. Any thread may call it
 * @param replicates the number of repetitions
 * @param truth the true value, if it is known
 * @param intervals the names of each trial's intervals
 * @param sizes the sample sizes of each trial's running estimate
 */
public record StudyProblem(
    Function<Run, Optional<Trial>> experiment,
    int replicates,
    Optional<Double> truth,
    List<String> intervals,
    double[] sizes) {
  /**
   * What one repetition gave. NaN is undefined, and so is whatever is left off the end of a list.
   *
   * @param estimate the estimate
   * @param se its standard error
   * @param intervals its intervals, in the order of their names
   * @param running the estimate at each of the sizes
   */
  public record Trial(double estimate, double se, List<Interval> intervals, double[] running) {
    /** With no running estimate. */
    public static Trial of(double estimate, double se, Interval... intervals) {
      return new Trial(estimate, se, List.of(intervals), new double[0]);
    }
  }

  /** Checks the number of repetitions. */
  public StudyProblem {
    intervals = List.copyOf(intervals);
    sizes = sizes.clone();
    if (replicates < 2) {
      throw new InputException("A study needs at least 2 repetitions, not " + replicates + ".");
    }
  }
}
