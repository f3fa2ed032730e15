package org.aleator.linalg.direct;

import java.util.Locale;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.LinearSolver;
import org.aleator.api.linalg.Lu;
import org.aleator.api.linalg.LuMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Solution;
import org.aleator.kernels.Vectors;
import org.osgi.service.component.annotations.Component;

/** Solves by the LU factorisation in force. */
@Component(property = Kind.DEFAULT)
@Algorithm(name = "lu", summary = "Elimination with pivoting", advice = "For any square matrix")
public final class LuSolver implements LinearSolver {
  @Override
  public Solution solve(LinearMap a, Matrix b, Run run) {
    Condition.check(a, b);
    if (a.rows() != a.columns()) {
      throw new InputException(
          "A square matrix is needed, and this one is "
              + a.shape()
              + ". For least squares use --method qr or svd.");
    }
    Matrix dense = a.dense();
    Equilibration scaling = Equilibration.of(dense);
    Matrix scaled = scaling.matrix(dense);
    Lu lu = run.use(LuMethod.class).factor(scaled, run);
    if (!lu.verdict().isOk()) {
      return Solution.none(a, b, lu.verdict());
    }
    // Pivots can double at each step, and then elimination loses digits that the condition number
    // does not explain.
    double growth = Vectors.largest(lu.packed().values()) / Vectors.largest(scaled.values());
    if (growth > 1e6) {
      run.warn(
          String.format(
              Locale.ROOT,
              "The entries grew by %.1e during elimination, which may cost as many digits. Use --method qr.",
              growth));
    }
    return Condition.solution(
        scaling.solve(lu::solve, b),
        Condition.estimate(scaled, lu::solve, lu::solveTransposed),
        run);
  }
}
