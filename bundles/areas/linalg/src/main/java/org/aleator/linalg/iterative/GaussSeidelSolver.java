package org.aleator.linalg.iterative;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.LinearSolver;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Solution;
import org.osgi.service.component.annotations.Component;

/**
 * Solves each equation in turn for its own unknown, with the newest values of the others:
 * relaxation with a factor of 1.
 */
@Component
@Algorithm(
    name = "gauss-seidel",
    summary = "Updates the unknowns one after another",
    advice = "Converges if the matrix is diagonally dominant or positive definite",
    literature = "Seidel (1874)")
public record GaussSeidelSolver(SolverIteration iterating) implements LinearSolver {
  /** With the defaults. */
  public GaussSeidelSolver() {
    this(SolverIteration.DEFAULT);
  }

  @Override
  public Solution solve(LinearMap a, Matrix b, Run run) {
    return new Sor(1, iterating).solve(a, b, run);
  }
}
