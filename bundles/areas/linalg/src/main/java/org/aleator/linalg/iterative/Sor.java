package org.aleator.linalg.iterative;

import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.LinearSolver;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Solution;
import org.aleator.api.linalg.SparseMatrix;
import org.aleator.kernels.Vectors;
import org.aleator.linalg.sparse.MatrixStructure;
import org.osgi.service.component.annotations.Component;

/** Gauss-Seidel with each change multiplied by omega. */
@Component
@Algorithm(
    name = "sor",
    summary = "Successive over-relaxation",
    advice = "With a good --omega, far quicker than gauss-seidel",
    literature = "Young (1950)")
public record Sor(
    @Option(value = "The relaxation factor", above = 0, below = 2) double omega,
    SolverIteration iterating)
    implements LinearSolver {
  /** With the defaults. */
  public Sor() {
    this(1.25, SolverIteration.DEFAULT);
  }

  @Override
  public Solution solve(LinearMap a, Matrix b, Run run) {
    SparseMatrix rows = SparseMatrix.of(a);
    double[] diagonal = MatrixStructure.divisors(rows, run);
    double[] changes = new double[diagonal.length];
    return iterating.solve(
        rows,
        b,
        iterate ->
            () -> {
              for (int i = 0; i < diagonal.length; i++) {
                changes[i] = omega * (iterate.b[i] - rows.rowTimes(i, iterate.x)) / diagonal[i];
                iterate.x[i] += changes[i];
              }
              iterate.refresh();
              return Vectors.norm(changes);
            },
        run);
  }
}
