package org.aleator.optimize.stepping;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.osgi.service.component.annotations.Component;

/**
 * Seeks the zero of the gradient from one noisy observation of it at a time, with steps that shrink
 * as 1/k.
 */
@Component
@Algorithm(
    name = "robbins-monro",
    summary = "Stochastic approximation from noisy gradients",
    advice = "For an expectation whose gradient can be simulated",
    literature = "Robbins and Monro (1951)")
public record RobbinsMonro(ScheduledDescent stepping) implements Minimizer {
  /** With the defaults. */
  public RobbinsMonro() {
    this(ScheduledDescent.of(ScheduledDescent.Schedule.HARMONIC, 100_000));
  }

  @Override
  public Minimum minimize(MinimizationProblem problem, Run run) {
    return stepping.minimize(
        problem,
        ScheduledDescent.Answer.AVERAGE,
        objective -> ScheduledDescent.againstSample(objective, 1, run),
        run);
  }
}
