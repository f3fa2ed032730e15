package org.aleator.bootstrap.intervals;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.IntervalMethod;
import org.aleator.api.bootstrap.Replicates;
import org.aleator.api.result.Interval;
import org.osgi.service.component.annotations.Component;

/** The estimate less its bias, give or take so many standard errors, as R's boot.ci has it. */
@Component
@Algorithm(
    name = "normal",
    summary = "The estimate less its bias, give or take z standard errors",
    advice = "When the replicates look normal; needs the fewest of them",
    literature = "Davison and Hinkley (1997)")
public final class NormalInterval implements IntervalMethod {
  @Override
  public Optional<Interval> interval(Replicates replicates, double level, Run run) {
    double margin =
        -ReplicateQuantiles.normalQuantile(IntervalMethod.tail(replicates, level))
            * replicates.se();
    double centre = replicates.estimate() - replicates.bias();
    return Optional.of(new Interval(centre - margin, centre + margin));
  }
}
