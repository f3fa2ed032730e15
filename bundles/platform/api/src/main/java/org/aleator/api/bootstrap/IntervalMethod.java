package org.aleator.api.bootstrap;

import java.util.List;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.result.Interval;
import org.osgi.annotation.versioning.ConsumerType;

/** A way to make a confidence interval from replicates. */
@ConsumerType
@Kind(
    name = "bootstrap-interval",
    summary = "Makes a confidence interval from replicates",
    byDefault = "bca")
public interface IntervalMethod {
  /** The interval at a level such as 0.95; or none, with the reason as a warning of the run. */
  Optional<Interval> interval(Replicates replicates, double level, Run run);

  /** An interval for each value of the statistic. Override it where they can share work. */
  default List<Optional<Interval>> intervals(Replicates replicates, double level, Run run) {
    return replicates.components().stream().map(one -> interval(one, level, run)).toList();
  }

  /**
   * Refuses a level outside (0, 1), and replicates that are not valid. Returns the mass of one
   * tail.
   */
  static double tail(Replicates replicates, double level) {
    Levels.check(level);
    if (!replicates.verdict().isOk()) {
      throw new InputException(replicates.verdict().reason());
    }
    return (1 - level) / 2;
  }
}
