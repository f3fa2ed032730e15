package org.aleator.optimize.stepping;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.kernels.Vectors;
import org.osgi.service.component.annotations.Component;

/** Steps against the gradient, by a factor that the schedule sets. */
@Component
@Algorithm(
    name = "gradient-descent",
    summary = "Steps against the gradient by a set factor",
    advice = "Converges on a convex objective if the factor is under 2 over the greatest curvature")
public record GradientDescent(ScheduledDescent stepping) implements Minimizer {
  /** With the defaults. */
  public GradientDescent() {
    this(ScheduledDescent.of(ScheduledDescent.Schedule.CONSTANT, 200_000));
  }

  @Override
  public Minimum minimize(MinimizationProblem problem, Run run) {
    return stepping.minimize(
        problem,
        ScheduledDescent.Answer.LAST,
        objective -> (x, before, factor, k) -> Vectors.scaled(-factor, objective.at(x).g()),
        run);
  }
}
