package org.aleator.bootstrap.intervals;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.IntervalMethod;
import org.aleator.api.bootstrap.Replicates;
import org.aleator.api.result.Interval;
import org.osgi.service.component.annotations.Component;

/** The percentile interval, reflected about the estimate. */
@Component
@Algorithm(
    name = "basic",
    summary = "The percentile interval reflected about the estimate",
    advice = "When the error's law does not depend on the true value",
    literature = "Davison and Hinkley (1997)")
public final class BasicInterval implements IntervalMethod {
  @Override
  public Optional<Interval> interval(Replicates replicates, double level, Run run) {
    double tail = IntervalMethod.tail(replicates, level);
    Interval central = ReplicateQuantiles.between("basic", replicates, tail, 1 - tail, run);
    return Optional.of(
        new Interval(
            2 * replicates.estimate() - central.upper(),
            2 * replicates.estimate() - central.lower()));
  }
}
