package org.aleator.variates.paths;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.variates.PathProcess;
import org.osgi.service.component.annotations.Component;

/** Returns r = sigma Z, where the next sigma^2 is omega + alpha r^2 + beta sigma^2. */
@Component
@Algorithm(name = "garch", summary = "GARCH(1, 1) returns", literature = "Bollerslev (1986)")
public record Garch(
    @Option(value = "The constant in the variance", above = 0) double omega,
    @Option(value = "The weight of the last squared return", min = 0) double alpha,
    @Option(value = "The weight of the last variance", min = 0) double beta,
    @Option(value = "The first step's variance; the stationary one if none is given", above = 0)
        Optional<Double> variance)
    implements PathProcess {
  /** With the defaults. */
  public Garch() {
    this(0.1, 0.1, 0.8, Optional.empty());
  }

  @Override
  public PathProcess.Stepper prepare(int steps, Run run) {
    if (variance.isEmpty() && alpha + beta >= 1) {
      throw new InputException(
          "alpha + beta is "
              + (alpha + beta)
              + ", so there is no stationary variance to start from. Give --variance.");
    }
    return new HomogeneousSteps(
        1,
        new double[] {0, variance.orElse(omega / (1 - alpha - beta))},
        (step, state, count, stream) -> {
          stream.normals(state[0], count);
          for (int i = 0; i < count; i++) {
            state[0][i] *= Math.sqrt(state[1][i]);
            state[1][i] = omega + alpha * state[0][i] * state[0][i] + beta * state[1][i];
          }
        });
  }
}
