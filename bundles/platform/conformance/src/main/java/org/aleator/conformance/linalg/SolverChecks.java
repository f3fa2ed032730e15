package org.aleator.conformance.linalg;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.LinearSolver;
import org.aleator.api.linalg.LowRankUpdate;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Solution;
import org.osgi.service.component.annotations.Component;

/** Systems of known solution, of which a method must take at least one. */
@Component
@Algorithm(
    name = "linear-solver",
    summary = "Systems of known solution, of which a method must take at least one")
public final class SolverChecks implements Conformance<LinearSolver> {
  @Override
  public Class<LinearSolver> kind() {
    return LinearSolver.class;
  }

  @Override
  public void check(LinearSolver method, Checks checks) {
    checks.known(
        "a dominant system",
        run -> {
          solves(method, Matrices.DOMINANT, run);
        });
    checks.known(
        "a triangle",
        run -> {
          solves(method, Matrix.tabulate(3, 3, (i, j) -> i < j ? 0 : 1 + i + j), run);
        });
    checks.known(
        "an update of rank one",
        run -> {
          solves(method, updated(), run);
        });
    checks.deterministic("same bits", run -> solves(method, diagonal(), run));
    checks.refuses(
        "a value that is not finite", run -> method.solve(Matrices.NOT_FINITE, new double[2], run));
    checks.refuses("mismatched shapes", run -> method.solve(Matrices.DOMINANT, new double[2], run));
  }

  static LinearMap updated() {
    return new LowRankUpdate(
        Matrix.ofDiagonal(4, 5, 6), Matrix.ofColumn(1, 1, -1), Matrix.ofColumn(1, 1, -1));
  }

  private static Solution solves(LinearSolver method, LinearMap a, Run run) {
    Matrix x = Matrix.ofColumn(1, -2, 3);
    Solution solution = method.solve(a, a.times(x.values()), run);
    Checks.require(solution.verdict().isOk(), solution.verdict().reason());
    Matrices.same("x", solution.x(), x);
    return solution;
  }

  /** Symmetric, triangular and an update all at once. */
  private static LinearMap diagonal() {
    return new LowRankUpdate(
        Matrix.ofDiagonal(4, 5, 6), Matrix.ofColumn(1, 0, 0), Matrix.ofColumn(1, 0, 0));
  }
}
