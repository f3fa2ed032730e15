package org.aleator.linalg.direct;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.LinearSolver;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Solution;
import org.aleator.api.linalg.Svd;
import org.aleator.api.linalg.SvdMethod;
import org.osgi.service.component.annotations.Component;

/** The shortest least-squares solution, by the singular value decomposition in force. */
@Component
@Algorithm(
    name = "svd",
    summary = "The shortest least-squares solution",
    advice = "For a matrix of any shape and rank")
public final class SvdSolver implements LinearSolver {
  @Override
  public Solution solve(LinearMap a, Matrix b, Run run) {
    Condition.check(a, b);
    Svd svd = run.use(SvdMethod.class).factor(a.dense(), run);
    if (!svd.verdict().isOk()) {
      return Solution.none(a, b, svd.verdict());
    }
    int rank = svd.rank();
    if (rank < svd.values().length) {
      run.warn(
          "The matrix is singular to working precision, with rank "
              + rank
              + " of "
              + svd.values().length
              + ". This is the shortest least-squares solution.");
    }
    return Condition.solution(
        svd.solve(b), rank == 0 ? 1 : svd.values()[0] / svd.values()[rank - 1], run);
  }
}
