package org.aleator.variates.paths;

import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.variates.PathProcess;
import org.aleator.kernels.Elementary;
import org.osgi.service.component.annotations.Component;

/** dX = drift X dt + volatility X dW, stepped exactly. */
@Component
@Algorithm(name = "gbm", summary = "Geometric Brownian motion, stepped exactly")
public record GeometricBrownian(
    @Option(value = "The value at time 0", above = 0) double start,
    @Option("The drift in a unit of time") double drift,
    @Option(value = "The volatility in a unit of time", min = 0) double volatility,
    @Option(value = "The time at the last step", above = 0) double time)
    implements PathProcess {
  /** With the defaults. */
  public GeometricBrownian() {
    this(1, 0, 1, 1);
  }

  @Override
  public PathProcess.Stepper prepare(int steps, Run run) {
    double dt = time / steps;
    double mean = (drift - volatility * volatility / 2) * dt;
    double sd = volatility * Math.sqrt(dt);
    return new HomogeneousSteps(
        dt,
        new double[] {start},
        (step, state, count, stream) -> {
          double[] z = HomogeneousSteps.normals(stream, count);
          for (int i = 0; i < count; i++) {
            state[0][i] *= Elementary.exp(mean + sd * z[i]);
          }
        });
  }
}
