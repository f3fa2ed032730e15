package org.aleator.variates.commands;

import org.aleator.api.Command;
import org.aleator.api.Named;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.variates.PathProcess;
import org.aleator.variates.samples.PathSample;
import org.osgi.service.component.annotations.Component;

/** Paths of a random process. */
@Component
@Command(
    name = "variates:path",
    summary = "Simulate paths of a random walk, a diffusion or GARCH returns",
    example = "--process bridge --steps 100 --n 1000 --seed 1",
    parts = {"paths", "draws", "moments"})
public final class DrawPaths implements Operation<DrawPaths.Options> {
  public record Options(
      @Option("The process") Named<PathProcess> process,
      @Option(value = "The steps in a path", byDefault = "100", min = 1, max = 5e6) int steps,
      @Option(value = "How many paths", byDefault = "1", min = 1, max = 1e7) int n) {}

  @Override
  public PathSample run(Options options, Run run) {
    return PathSample.of(options.process(), options.steps(), options.n(), run);
  }
}
