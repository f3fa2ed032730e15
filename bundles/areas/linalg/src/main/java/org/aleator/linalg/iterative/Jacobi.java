package org.aleator.linalg.iterative;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.LinearSolver;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Solution;
import org.aleator.linalg.sparse.MatrixStructure;
import org.osgi.service.component.annotations.Component;

/** Solves each equation for its own unknown, with the others as they were. */
@Component
@Algorithm(
    name = "jacobi",
    summary = "Updates all unknowns at once from the diagonal",
    advice = "Converges if the matrix is diagonally dominant",
    literature = "Jacobi (1845)")
public record Jacobi(SolverIteration iterating) implements LinearSolver {
  /** With the defaults. */
  public Jacobi() {
    this(SolverIteration.DEFAULT);
  }

  @Override
  public Solution solve(LinearMap a, Matrix b, Run run) {
    double[] diagonal = MatrixStructure.divisors(a, run);
    double[] correction = new double[diagonal.length];
    return iterating.solve(
        a,
        b,
        iterate ->
            () -> {
              Arrays.setAll(correction, i -> iterate.residual[i] / diagonal[i]);
              return iterate.correct(correction);
            },
        run);
  }
}
