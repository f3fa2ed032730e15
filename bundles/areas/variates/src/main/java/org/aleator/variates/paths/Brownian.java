package org.aleator.variates.paths;

import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.variates.PathProcess;
import org.osgi.service.component.annotations.Component;

/** Brownian motion with drift. Its values and its maximum are exact. */
@Component(property = Kind.DEFAULT)
@Algorithm(name = "brownian", summary = "Brownian motion with drift, and its exact maximum")
public record Brownian(
    @Option("The value at time 0") double start,
    @Option("The drift in a unit of time") double drift,
    @Option(value = "The volatility in a unit of time", min = 0) double volatility,
    @Option(value = "The time at the last step", above = 0) double time)
    implements PathProcess {
  /** With the defaults. */
  public Brownian() {
    this(0, 0, 1, 1);
  }

  @Override
  public PathProcess.Stepper prepare(int steps, Run run) {
    double dt = time / steps;
    double sd = volatility * Math.sqrt(dt);
    return new HomogeneousSteps(
        dt,
        new double[] {start},
        (step, state, count, stream) -> {
          double[] z = HomogeneousSteps.normals(stream, count);
          for (int i = 0; i < count; i++) {
            state[0][i] += drift * dt + sd * z[i];
          }
        },
        volatility);
  }
}
