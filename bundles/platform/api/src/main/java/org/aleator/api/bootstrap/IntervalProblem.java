package org.aleator.api.bootstrap;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Named;
import org.aleator.api.Run;

/**
 * A statistic whose standard error, bias and confidence intervals are wanted.
 *
 * @param sample the data and the statistic
 * @param scheme how to resample
 * @param intervals the intervals to give
 * @param level their confidence level, such as 0.95
 * @param correction a better estimate of the bias: {@code mean-resample} or {@code iterated}
 */
public record IntervalProblem(
    BootstrapProblem sample,
    BootstrapScheme scheme,
    List<Named<IntervalMethod>> intervals,
    double level,
    Optional<String> correction) {
  /** Checks the level. */
  public IntervalProblem {
    intervals = List.copyOf(intervals);
    Levels.check(level);
  }

  /** With the scheme and the interval that are in force, the latter under the name "interval". */
  public static IntervalProblem of(BootstrapProblem sample, double level, Run run) {
    return new IntervalProblem(
        sample,
        run.use(BootstrapScheme.class),
        List.of(new Named<>("interval", run.use(IntervalMethod.class))),
        level,
        Optional.empty());
  }
}
