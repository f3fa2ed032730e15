package org.aleator.conformance.linalg;

import java.util.List;
import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Qr;
import org.aleator.api.linalg.QrMethod;
import org.osgi.service.component.annotations.Component;

/** The factors rebuild the matrix, and Q is orthonormal. */
@Component
@Algorithm(name = "qr", summary = "The factors rebuild the matrix, and Q is orthonormal")
public final class QrChecks implements Conformance<QrMethod> {
  @Override
  public Class<QrMethod> kind() {
    return QrMethod.class;
  }

  @Override
  public void check(QrMethod method, Checks checks) {
    checks.known(
        "A = Q R",
        run -> {
          Matrix a = Matrices.random(90, 60, run);
          Qr qr = method.factor(a, run);
          Matrices.same("Q R", Matrices.times(qr.q(), qr.r()), a);
          Matrices.orthonormal("Q", qr.q());
          Matrices.same("R alone", method.triangle(a, run), qr.r());
        });
    checks.known(
        "tall least squares",
        run -> {
          Matrix a = Matrices.random(3000, 3, run);
          Matrix x = Matrix.ofColumn(1, -2, 3);
          Matrices.same(
              "x",
              Matrix.ofColumn(method.leastSquares(a, a.times(x.values()), run).coefficients()),
              x);
        });
    checks.deterministic(
        "same bits",
        run ->
            List.of(
                method.triangle(Matrices.random(200, 200, run), run),
                method.triangle(Matrices.random(40_000, 3, run), run)));
    checks.cancellable("a large problem", run -> method.factor(Matrices.definite(200), run));
    checks.refuses("a value that is not finite", run -> method.factor(Matrices.NOT_FINITE, run));
    checks.refuses("dependent columns", run -> method.factor(Matrices.SINGULAR, run));
  }
}
