package org.aleator.linalg.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.LinearSolver;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Solution;
import org.aleator.kernels.Vectors;
import org.osgi.service.component.annotations.Component;

/** Solves a linear system. */
@Component
@Command(
    name = "linalg:solve",
    summary = "Solve A x = b, exactly or by least squares",
    example = "--matrix '[[4,1],[1,3]]' --b '[1,2]'")
public final class Solve implements Operation<Solve.Options> {
  public record Options(
      Updated system,
      @Option("The right side: a vector, or a matrix of several") Matrix b,
      @Option("How to solve") LinearSolver method) {}

  @Override
  public Object run(Options options, Run run) {
    LinearMap a = options.system().map(run);
    Matrix b = options.b();
    Solution solution = options.method().solve(a, b, run);
    double residual = 0;
    for (int j = 0; j < b.columns(); j++) {
      double[] gap = a.times(solution.x().column(j));
      Vectors.axpy(-1, b.column(j), 0, gap, 0, gap.length);
      residual = Math.hypot(residual, Vectors.norm(gap));
    }
    return Solved.of(
        solution,
        b.columns() == 1 ? solution.x().values() : solution.x(),
        Optional.of(residual == 0 ? 0 : residual / Vectors.norm(b.values())));
  }
}
