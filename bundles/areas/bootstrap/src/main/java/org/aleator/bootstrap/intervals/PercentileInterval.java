package org.aleator.bootstrap.intervals;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.IntervalMethod;
import org.aleator.api.bootstrap.Replicates;
import org.aleator.api.result.Interval;
import org.osgi.service.component.annotations.Component;

/** The central quantiles of the replicates. */
@Component
@Algorithm(
    name = "percentile",
    summary = "The central quantiles of the replicates",
    advice = "Stays within the statistic's range; too short in small samples",
    literature = "Efron (1979)")
public final class PercentileInterval implements IntervalMethod {
  @Override
  public Optional<Interval> interval(Replicates replicates, double level, Run run) {
    double tail = IntervalMethod.tail(replicates, level);
    return Optional.of(ReplicateQuantiles.between("percentile", replicates, tail, 1 - tail, run));
  }
}
