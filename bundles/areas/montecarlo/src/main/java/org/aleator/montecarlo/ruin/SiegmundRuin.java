package org.aleator.montecarlo.ruin;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.montecarlo.RuinEstimator;
import org.aleator.api.montecarlo.RuinProbability;
import org.aleator.api.montecarlo.RuinProblem;
import org.aleator.api.montecarlo.SamplingPlan;
import org.osgi.service.component.annotations.Component;

/** Tilts the walk by Lundberg's root. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "siegmund",
    summary = "Paths tilted by Lundberg's root",
    advice = "The first choice for claims with a light tail",
    literature = "Siegmund (1976)")
public final class SiegmundRuin implements RuinEstimator {
  @Override
  public RuinProbability estimate(RuinProblem problem, SamplingPlan plan, Run run) {
    LossWalk loss = LossWalk.of(problem, Optional.empty(), run);
    return loss.tilted(
        tilt -> loss.solve(tilt, theta -> tilt.cumulant(theta) < Math.log1p(theta / loss.rate())),
        plan,
        run);
  }
}
