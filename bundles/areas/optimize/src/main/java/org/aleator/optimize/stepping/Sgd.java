package org.aleator.optimize.stepping;

import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.optimize.SampledObjective;
import org.osgi.service.component.annotations.Component;

/** Steps against the gradient of a few rows, and averages the later iterates. */
@Component
@Algorithm(
    name = "sgd",
    summary = "Stochastic gradient descent over rows",
    advice = "For an objective that is a mean over very many rows")
public record Sgd(
    @Option(value = "The rows or draws in a step", min = 1) int batch, ScheduledDescent stepping)
    implements Minimizer {
  /** With the defaults. */
  public Sgd() {
    this(16, ScheduledDescent.of(ScheduledDescent.Schedule.SQRT, 100_000));
  }

  @Override
  public Minimum minimize(MinimizationProblem problem, Run run) {
    if (!(problem.objective() instanceof SampledObjective)) {
      throw new InputException(
          "sgd needs an objective that is a mean over rows or draws: give --data with the loss of one row, or --draw.");
    }
    return stepping.minimize(
        problem,
        ScheduledDescent.Answer.AVERAGE,
        objective -> ScheduledDescent.againstSample(objective, batch, run),
        run);
  }
}
