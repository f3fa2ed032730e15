package org.aleator.optimize.stepping;

import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.kernels.Vectors;
import org.osgi.service.component.annotations.Component;

/** Gradient descent that keeps a share of its last step. */
@Component
@Algorithm(
    name = "heavy-ball",
    summary = "Gradient descent with momentum",
    advice = "Tuned to a quadratic, it needs the root of gradient descent's steps",
    literature = "Polyak (1964)")
public record HeavyBall(
    @Option(value = "The share of the last step that is kept", min = 0, below = 1) double momentum,
    ScheduledDescent stepping)
    implements Minimizer {
  /** With the defaults. */
  public HeavyBall() {
    this(0.9, ScheduledDescent.of(ScheduledDescent.Schedule.CONSTANT, 200_000));
  }

  @Override
  public Minimum minimize(MinimizationProblem problem, Run run) {
    return stepping.minimize(
        problem,
        ScheduledDescent.Answer.LAST,
        objective ->
            (x, before, factor, k) ->
                Vectors.plus(
                    Vectors.scaled(-factor, objective.at(x).g()),
                    momentum,
                    Vectors.plus(x, -1, before)),
        run);
  }
}
