package org.aleator.optimize.direct;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.osgi.service.component.annotations.Component;

/** Cuts the larger part of the interval in the golden ratio. */
@Component
@Algorithm(
    name = "golden-section",
    summary = "Golden sections of an interval",
    advice = "For one variable; sure, at 0.618 a step",
    literature = "Kiefer (1953)")
public record GoldenSection(Stopping stopping) implements Minimizer {
  /** With the defaults. */
  public GoldenSection() {
    this(SectionSearch.STOPPING);
  }

  @Override
  public Minimum minimize(MinimizationProblem problem, Run run) {
    return SectionSearch.minimize(problem, stopping, false, run);
  }
}
