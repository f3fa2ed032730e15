package org.aleator.linalg.direct;

import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.LinearSolver;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Solution;
import org.aleator.api.linalg.Triangular;
import org.aleator.api.result.Verdict;
import org.osgi.service.component.annotations.Component;

/** Forward or back substitution, whichever the matrix calls for. */
@Component
@Algorithm(
    name = "triangular",
    summary = "Forward or back substitution",
    advice = "For a lower or upper triangular matrix")
public final class TriangularSolver implements LinearSolver {
  @Override
  public Solution solve(LinearMap a, Matrix b, Run run) {
    Condition.check(a, b);
    int n = a.requireSquare();
    run.checkpoint();
    Matrix t = a.dense();
    boolean above = IntStream.range(0, n * n).anyMatch(k -> k / n < k % n && t.values()[k] != 0);
    if (above && IntStream.range(0, n * n).anyMatch(k -> k / n > k % n && t.values()[k] != 0)) {
      throw new InputException(
          "The matrix is not triangular: it has entries both above and below its diagonal. Use --method lu.");
    }
    for (int i = 0; i < n; i++) {
      if (t.get(i, i) == 0) {
        return Solution.none(
            a,
            b,
            Verdict.undefined(
                "The matrix is singular: its diagonal is zero in row " + (i + 1) + "."));
      }
    }
    Triangular shape = above ? Triangular.UPPER : Triangular.LOWER;
    double[] x = b.values().clone();
    shape.solve(t.values(), n, x, b.columns());
    return Condition.solution(
        Matrix.wrap(n, b.columns(), x),
        Condition.estimate(Equilibration.of(t).matrix(t), shape),
        run);
  }
}
