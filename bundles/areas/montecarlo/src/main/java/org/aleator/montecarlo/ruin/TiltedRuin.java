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

/** Tilts the walk by any amount that makes ruin certain. */
@Component
@Algorithm(name = "tilted", summary = "Paths under a tilt of your choice")
public record TiltedRuin(
    @Option(value = "The tilt; by default that which reverses the drift", above = 0)
        Optional<Double> theta)
    implements RuinEstimator {
  /** With the tilt that reverses the drift. */
  public TiltedRuin() {
    this(Optional.empty());
  }

  @Override
  public RuinProbability estimate(RuinProblem problem, SamplingPlan plan, Run run) {
    LossWalk loss = LossWalk.of(problem, Optional.empty(), run);
    return loss.tilted(
        tilt ->
            theta.orElseGet(
                () -> loss.solve(tilt, trial -> loss.drift(tilt, trial) < -loss.drift(tilt, 0))),
        plan,
        run);
  }
}
