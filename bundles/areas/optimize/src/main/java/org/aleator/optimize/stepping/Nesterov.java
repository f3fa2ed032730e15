package org.aleator.optimize.stepping;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.kernels.Vectors;
import org.osgi.service.component.annotations.Component;

/** Momentum with the gradient taken where the momentum leads. */
@Component
@Algorithm(
    name = "nesterov",
    summary = "Momentum with the gradient taken a step ahead",
    advice = "The best rate that gradients alone can promise on a convex objective",
    literature = "Nesterov (1983)")
public record Nesterov(
    @Option(
            value =
                "The share of the last step that is kept; without it, (k - 1) / (k + 2) at step k",
            min = 0,
            below = 1)
        Optional<Double> momentum,
    ScheduledDescent stepping)
    implements Minimizer {
  /** With the defaults. */
  public Nesterov() {
    this(Optional.empty(), ScheduledDescent.of(ScheduledDescent.Schedule.CONSTANT, 200_000));
  }

  @Override
  public Minimum minimize(MinimizationProblem problem, Run run) {
    return stepping.minimize(
        problem,
        ScheduledDescent.Answer.LAST,
        objective ->
            (x, before, factor, k) -> {
              double[] carried =
                  Vectors.scaled(momentum.orElse((k - 1.0) / (k + 2)), Vectors.plus(x, -1, before));
              return Vectors.plus(
                  carried, -factor, objective.at(objective.along(x, 1, carried)).g());
            },
        run);
  }
}
