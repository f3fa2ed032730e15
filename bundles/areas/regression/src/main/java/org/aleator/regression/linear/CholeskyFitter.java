package org.aleator.regression.linear;

import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.linalg.Cholesky;
import org.aleator.api.linalg.CholeskyMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Multiplier;
import org.aleator.api.regression.LinearFit;
import org.aleator.api.regression.LinearFitter;
import org.aleator.api.regression.RegressionProblem;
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
    LinearFit fit = FullRankFit.fit(problem, part -> triangle(part, run), 1e-6, run);
    if (fit.condition() > 1e6) {
      throw new InputException(
          "The design is too ill-conditioned for the normal equations. Use --method householder.");
    }
    return fit;
  }

  private static Matrix triangle(RegressionProblem problem, Run run) {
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
    return factor.verdict().isOk()
        ? factor.lower().transpose()
        : Matrix.tabulate(p + 1, p + 1, (i, j) -> 0);
  }
}
