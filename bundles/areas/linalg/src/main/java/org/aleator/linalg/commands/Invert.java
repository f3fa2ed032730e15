package org.aleator.linalg.commands;

import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Inverter;
import org.aleator.linalg.direct.CheckedSolution;
import org.osgi.service.component.annotations.Component;

/** Inverts a matrix. */
@Component
@Command(
    name = "linalg:inverse",
    summary = "Invert a matrix",
    example = "--matrix '[[4,1],[1,3]]'",
    parts = "value")
public final class Invert implements Operation<Invert.Options> {
  public record Options(MatrixOptions system, @Option("How to invert") Inverter method) {}

  @Override
  public CheckedSolution run(Options options, Run run) {
    return CheckedSolution.ofInverse(options.method().invert(options.system().map(run), run));
  }
}
