package org.aleator.variates.paths;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.PathProcess;
import org.aleator.kernels.Vectors;
import org.osgi.service.component.annotations.Component;

/** The running sum of independent steps. */
@Component
@Algorithm(name = "random-walk", summary = "The running sum of independent steps")
public record RandomWalkProcess(
    @Option("The value at time 0") double start,
    @Option("The law of a step; 1 or -1 on a fair coin if none is given")
        Optional<Distribution> dist)
    implements PathProcess {
  /** With the defaults. */
  public RandomWalkProcess() {
    this(0, Optional.empty());
  }

  @Override
  public PathProcess.Stepper prepare(int steps, Run run) {
    return new HomogeneousSteps(
        1,
        new double[] {start},
        (step, state, count, stream) -> {
          double[] move = new double[count];
          if (dist.isPresent()) {
            dist.get().draw(stream, move, count);
          } else {
            stream.uniforms(move, count);
            Arrays.setAll(move, i -> move[i] < 0.5 ? -1 : 1);
          }
          Vectors.axpy(1, move, 0, state[0], 0, count);
        });
  }
}
