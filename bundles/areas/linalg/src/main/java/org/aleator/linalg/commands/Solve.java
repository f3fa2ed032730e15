package org.aleator.linalg.commands;

import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.LinearSolver;
import org.aleator.api.linalg.Matrix;
import org.aleator.linalg.direct.CheckedSolution;
import org.osgi.service.component.annotations.Component;

/** Solves a linear system. */
@Component
@Command(
    name = "linalg:solve",
    summary = "Solve A x = b, exactly or by least squares",
    example = "--matrix '[[4,1],[1,3]]' --b '[1,2]'",
    parts = "value")
public final class Solve implements Operation<Solve.Options> {
  public record Options(
      MatrixOptions system,
      @Option("The right side: a vector, or a matrix of several") Matrix b,
      @Option("How to solve") LinearSolver method) {}

  @Override
  public CheckedSolution run(Options options, Run run) {
    LinearMap a = options.system().map(run);
    return CheckedSolution.of(a, options.b(), options.method().solve(a, options.b(), run));
  }
}
