package org.aleator.linalg.direct;

import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.linalg.LeastSquares;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.LinearSolver;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Qr;
import org.aleator.api.linalg.QrMethod;
import org.aleator.api.linalg.Solution;
import org.aleator.api.linalg.Triangular;
import org.osgi.service.component.annotations.Component;

/** Solves by the QR factorisation in force. */
@Component
@Algorithm(
    name = "qr",
    summary = "Orthogonal factors",
    advice = "For least squares with independent columns")
public final class QrSolver implements LinearSolver {
  @Override
  public Solution solve(LinearMap a, Matrix b, Run run) {
    Condition.check(a, b);
    if (a.rows() < a.columns()) {
      throw new InputException(
          "The matrix is "
              + a.shape()
              + ", so there are more unknowns than equations. --method svd gives the shortest solution.");
    }
    Matrix dense = a.dense();
    QrMethod method = run.use(QrMethod.class);
    if (a.rows() > a.columns() && b.columns() == 1) {
      LeastSquares fit = method.leastSquares(dense, b.values(), run);
      return fit.verdict().isOk()
          ? Condition.solution(Matrix.ofColumn(fit.coefficients()), condition(fit.r()), run)
          : Solution.none(a, b, fit.verdict());
    }
    Equilibration scaling =
        a.rows() == a.columns() ? Equilibration.of(dense) : Equilibration.ofColumns(dense);
    Qr qr = method.factor(scaling.matrix(dense), run);
    return qr.verdict().isOk()
        ? Condition.solution(scaling.solve(qr::solve, b), condition(qr.r()), run)
        : Solution.none(a, b, qr.verdict());
  }

  private static double condition(Matrix r) {
    return Condition.estimate(Equilibration.ofColumns(r).matrix(r), Triangular.UPPER);
  }
}
