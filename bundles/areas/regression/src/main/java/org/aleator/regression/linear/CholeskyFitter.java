package org.aleator.regression.linear;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.linalg.Cholesky;
import org.aleator.api.linalg.CholeskyMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Multiplier;
import org.aleator.api.regression.LinearFit;
import org.aleator.api.regression.LinearFitter;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.numerical.Conditioning;
import org.osgi.service.component.annotations.Component;

/** Least squares by the normal equations, which square the condition number. */
@Component
@Algorithm(
    name = "cholesky",
    summary = "The normal equations, then refinement",
    advice = "For well-conditioned designs; it refuses others")
public final class CholeskyFitter implements LinearFitter {
  @Override
  public LinearFit fit(RegressionProblem problem, Run run) {
    return FullRankFit.fit(
        problem,
        part ->
            triangle(part, run)
                .or(() -> ofCentred(part, run))
                .orElseGet(() -> Matrix.ofDiagonal(new double[part.columns().length + 1])),
        run);
  }

  /** Beside an intercept the columns can be centred, so that their origin does not matter. */
  private static Optional<Matrix> ofCentred(RegressionProblem problem, Run run) {
    double[][] x = problem.columns().clone();
    if (!Arrays.stream(x[0]).allMatch(value -> value == 1)) {
      return Optional.empty();
    }
    Conditioning centred = Conditioning.of(x, problem.weights(), true, false, run);
    System.arraycopy(centred.columns(), 1, x, 1, x.length - 1);
    return triangle(new RegressionProblem(x, problem.response(), problem.weights()), run)
        .map(
            r ->
                Matrix.tabulate(
                    r.rows(),
                    r.rows(),
                    (i, j) ->
                        r.get(i, j)
                            + (i == 0 && j > 0 && j < x.length
                                ? r.get(0, 0) * centred.centres()[j]
                                : 0)));
  }

  /** Empty if the design is too ill-conditioned. */
  private static Optional<Matrix> triangle(RegressionProblem problem, Run run) {
    Matrix gram =
        TriangularFactors.ofBlocks(problem, run.use(Multiplier.class)::gram, run).stream()
            .reduce((a, b) -> a.plus(1, b))
            .orElseThrow()
            .requireFinite();
    int p = problem.columns().length;
    // The last pivot is never used; raising it keeps an exact fit from failing.
    Cholesky factor =
        run.use(CholeskyMethod.class)
            .factor(
                Matrix.tabulate(
                    p + 1,
                    p + 1,
                    (i, j) -> i == p && j == p ? 2 * gram.get(p, p) + 1 : gram.get(i, j)),
                run);
    return Optional.of(factor)
        .filter(found -> found.verdict().isOk())
        .map(found -> found.lower().transpose())
        .filter(r -> TriangularFactors.condition(TriangularFactors.leading(r)) <= 1e6);
  }
}
