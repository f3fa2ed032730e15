package org.aleator.linalg.direct;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.linalg.Cholesky;
import org.aleator.api.linalg.CholeskyMethod;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.LinearSolver;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Solution;
import org.osgi.service.component.annotations.Component;

/** Solves by the Cholesky factorisation in force. */
@Component
@Algorithm(
    name = "cholesky",
    summary = "The Cholesky factor",
    advice = "For a symmetric positive definite matrix: half the work of lu")
public final class CholeskySolver implements LinearSolver {
  @Override
  public Solution solve(LinearMap a, Matrix b, Run run) {
    Condition.check(a, b);
    Matrix dense = a.dense().requireSymmetric();
    Equilibration scaling = Equilibration.symmetric(dense);
    Matrix scaled = scaling.matrix(dense);
    Cholesky factor = run.use(CholeskyMethod.class).factor(scaled, run);
    if (!factor.verdict().isOk()) {
      return Solution.none(a, b, factor.verdict());
    }
    return Condition.solution(
        scaling.solve(factor::solve, b),
        Condition.estimate(scaled, factor::solve, factor::solve),
        run);
  }
}
