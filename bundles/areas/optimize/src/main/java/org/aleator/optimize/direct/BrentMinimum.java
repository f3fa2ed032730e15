package org.aleator.optimize.direct;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.osgi.service.component.annotations.Component;

/** Steps to the vertex of a parabola while that makes progress, and by golden section otherwise. */
@Component
@Algorithm(
    name = "brent",
    summary = "Parabolas, guarded by golden sections",
    advice = "The first choice for one variable without a derivative",
    literature = "Brent (1973)")
public record BrentMinimum(Stopping stopping) implements Minimizer {
  /** With the defaults. */
  public BrentMinimum() {
    this(SectionSearch.STOPPING);
  }

  @Override
  public Minimum minimize(MinimizationProblem problem, Run run) {
    return SectionSearch.minimize(problem, stopping, true, run);
  }
}
