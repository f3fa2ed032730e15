package org.aleator.montecarlo.ruin;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.montecarlo.RuinEstimator;
import org.aleator.api.montecarlo.RuinProbability;
import org.aleator.api.montecarlo.RuinProblem;
import org.aleator.api.montecarlo.SamplingPlan;
import org.osgi.service.component.annotations.Component;

/** Leaves the walk alone, and cuts it short. */
@Component
@Algorithm(
    name = "truncated",
    summary = "Plain paths, cut short",
    advice = "For claims with a heavy tail")
public record TruncatedRuin(
    @Option(value = "The claims after which a path is given up", min = 1) int horizon)
    implements RuinEstimator {
  /** With the default. */
  public TruncatedRuin() {
    this(1000);
  }

  @Override
  public RuinProbability estimate(RuinProblem problem, SamplingPlan plan, Run run) {
    LossWalk loss = LossWalk.of(problem, Optional.of(horizon), run);
    run.warn(
        "Only ruin within "
            + horizon
            + " claims is counted, so the estimate is too low for ruin at any time.");
    return loss.estimate(loss.walk(), Optional.empty(), plan, run);
  }
}
