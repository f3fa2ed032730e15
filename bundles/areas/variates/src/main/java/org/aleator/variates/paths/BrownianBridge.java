package org.aleator.variates.paths;

import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.variates.PathProcess;
import org.osgi.service.component.annotations.Component;

/** Brownian motion given its end. Each step is drawn from its law given the last and the end. */
@Component
@Algorithm(name = "bridge", summary = "Brownian motion tied at both ends, and its exact maximum")
public record BrownianBridge(
    @Option("The value at time 0") double start,
    @Option("The value at the last step") double end,
    @Option(value = "The volatility in a unit of time", min = 0) double volatility,
    @Option(value = "The time at the last step", above = 0) double time)
    implements PathProcess {
  /** With the defaults. */
  public BrownianBridge() {
    this(0, 0, 1, 1);
  }

  @Override
  public PathProcess.Stepper prepare(int steps, Run run) {
    double dt = time / steps;
    return new HomogeneousSteps(
        dt,
        new double[] {start},
        (step, state, count, stream) -> {
          double kept = 1 - 1.0 / (steps - step);
          double sd = volatility * Math.sqrt(dt * kept);
          double[] z = HomogeneousSteps.normals(stream, count);
          for (int i = 0; i < count; i++) {
            state[0][i] = end + kept * (state[0][i] - end) + sd * z[i];
          }
        },
        volatility);
  }
}
