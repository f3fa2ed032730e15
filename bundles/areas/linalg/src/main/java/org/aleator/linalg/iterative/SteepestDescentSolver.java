package org.aleator.linalg.iterative;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.LinearSolver;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Solution;
import org.aleator.linalg.sparse.MatrixStructure;
import org.osgi.service.component.annotations.Component;

/** Exact line searches along the residual. */
@Component
@Algorithm(
    name = "steepest-descent",
    summary = "Line searches along the residual",
    advice = "For a positive definite matrix; its steps grow as the condition number",
    literature = "Cauchy (1847)")
public record SteepestDescentSolver(SolverIteration iterating) implements LinearSolver {
  /** With the defaults. */
  public SteepestDescentSolver() {
    this(SolverIteration.DEFAULT);
  }

  @Override
  public Solution solve(LinearMap a, Matrix b, Run run) {
    MatrixStructure.requireSymmetric(a);
    double[] image = new double[a.rows()];
    return iterating.solve(a, b, iterate -> () -> iterate.descend(iterate.residual, image), run);
  }
}
