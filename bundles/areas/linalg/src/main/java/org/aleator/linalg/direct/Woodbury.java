package org.aleator.linalg.direct;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.LinearSolver;
import org.aleator.api.linalg.LowRankUpdate;
import org.aleator.api.linalg.Lu;
import org.aleator.api.linalg.LuMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Multiplier;
import org.aleator.api.linalg.Solution;
import org.aleator.api.linalg.SparseMatrix;
import org.aleator.api.result.Verdict;
import org.aleator.linalg.dense.Norms;
import org.aleator.linalg.sparse.MatrixStructure;
import org.osgi.service.component.annotations.Component;

/**
 * Solves (A + U V')x = b with A alone and the small capacitance matrix I + V'A⁻¹U. With one column
 * it is the formula of Sherman and Morrison.
 */
@Component
@Algorithm(
    name = "woodbury",
    summary = "The Sherman-Morrison-Woodbury formula for A + U V'",
    advice = "When A is diagonal or well conditioned, and U has few columns",
    literature = "Sherman and Morrison (1950); Woodbury (1950)")
public final class Woodbury implements LinearSolver {
  @Override
  public Solution solve(LinearMap a, Matrix b, Run run) {
    Condition.check(a, b);
    int n = a.requireSquare();
    if (!(a instanceof LowRankUpdate update)) {
      throw new InputException("woodbury works on A + U V'. Give A as --matrix, with --u and --v.");
    }
    int k = update.u().columns();
    Solution both =
        solveBase(
            update.base(),
            Matrix.tabulate(
                n, k + b.columns(), (i, j) -> j < k ? update.u().get(i, j) : b.get(i, j - k)),
            run);
    if (!both.verdict().isOk()) {
      return Solution.none(
          a,
          b,
          Verdict.failed(
              "woodbury must solve with A before its update; --method lu need not. "
                  + both.verdict().reason()));
    }
    Matrix z = Matrix.tabulate(n, k, both.x()::get);
    Matrix y = Matrix.tabulate(n, b.columns(), (i, j) -> both.x().get(i, j + k));
    Multiplier multiplier = run.use(Multiplier.class);
    Matrix change = multiplier.cross(update.v(), z, run);
    Lu capacitance = run.use(LuMethod.class).factor(Matrix.identity(k).plus(1, change), run);
    if (!capacitance.verdict().isOk()) {
      return Solution.none(
          a, b, Verdict.undefined("The updated matrix is singular, since I + V' inv(A) U is."));
    }
    Matrix x =
        y.plus(
            -1,
            multiplier.multiply(z, capacitance.solve(multiplier.cross(update.v(), y, run)), run));
    // Digits go where the capacitance cancels against I, and where the correction cancels against
    // y.
    double cancellation =
        (1 + Norms.one(change)) * Norms.one(capacitance.solve(Matrix.identity(k)));
    double shrinkage = Norms.one(y) == 0 ? 1 : Norms.one(y) / Norms.one(x);
    return Condition.solution(
        x, both.condition().orElse(1.0) * Math.max(cancellation, shrinkage), run);
  }

  private static Solution solveBase(LinearMap base, Matrix b, Run run) {
    SparseMatrix entries = SparseMatrix.of(base);
    double[] diagonal = MatrixStructure.diagonal(entries, run);
    if (entries.values().length > diagonal.length
        || Arrays.stream(diagonal).anyMatch(x -> x == 0)) {
      return run.nested(inner -> new LuSolver().solve(base, b, inner), superseded -> {});
    }
    return new Solution(
        Matrix.tabulate(b.rows(), b.columns(), (i, j) -> b.get(i, j) / diagonal[i]),
        Optional.empty(),
        Optional.empty(),
        Verdict.OK);
  }
}
