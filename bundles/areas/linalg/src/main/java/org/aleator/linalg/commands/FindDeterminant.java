package org.aleator.linalg.commands;

import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.DeterminantMethod;
import org.aleator.api.linalg.LinearMap;
import org.aleator.linalg.invariants.DeterminantValue;
import org.osgi.service.component.annotations.Component;

/** A determinant and its log. */
@Component
@Command(
    name = "linalg:det",
    summary = "Give a determinant and its log",
    example = "--matrix '[[1,2],[3,4]]'",
    parts = "estimates")
public final class FindDeterminant implements Operation<FindDeterminant.Options> {
  public record Options(
      @Option("The square matrix") LinearMap matrix,
      @Option("How to find it") DeterminantMethod method) {}

  @Override
  public DeterminantValue run(Options options, Run run) {
    return DeterminantValue.of(options.method().of(options.matrix(), run), run);
  }
}
