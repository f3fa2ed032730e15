package org.aleator.optimize.stepping;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.kernels.Vectors;
import org.osgi.service.component.annotations.Component;

/**
 * Steps of a set length against a subgradient. They need not go downhill, so the best point is
 * kept.
 */
@Component
@Algorithm(
    name = "subgradient",
    summary = "Shrinking steps against a subgradient",
    advice = "For a convex objective with kinks; gives three or four digits",
    literature = "Shor (1985)")
public record Subgradient(ScheduledDescent stepping) implements Minimizer {
  /** With the defaults. */
  public Subgradient() {
    this(ScheduledDescent.of(ScheduledDescent.Schedule.POWER, 100_000));
  }

  @Override
  public Minimum minimize(MinimizationProblem problem, Run run) {
    return stepping.minimize(
        problem,
        ScheduledDescent.Answer.BEST,
        objective ->
            (x, before, factor, k) -> {
              double[] g = objective.at(x).g();
              return Vectors.scaled(-factor / Math.max(Double.MIN_NORMAL, Vectors.norm(g)), g);
            },
        run);
  }
}
