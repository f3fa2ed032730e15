package org.aleator.linalg.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Inverter;
import org.aleator.api.linalg.Solution;
import org.osgi.service.component.annotations.Component;

/** Inverts a matrix. */
@Component
@Command(name = "linalg:inverse", summary = "Invert a matrix", example = "--matrix '[[4,1],[1,3]]'")
public final class Invert implements Operation<Invert.Options> {
  public record Options(Updated system, @Option("How to invert") Inverter method) {}

  @Override
  public Object run(Options options, Run run) {
    Solution inverse = options.method().invert(options.system().map(run), run);
    return Solved.of(inverse, inverse.x(), Optional.empty());
  }
}
