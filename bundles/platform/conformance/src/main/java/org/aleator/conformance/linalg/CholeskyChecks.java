package org.aleator.conformance.linalg;

import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.linalg.CholeskyMethod;
import org.aleator.api.linalg.Matrix;
import org.osgi.service.component.annotations.Component;

/** The factor rebuilds the matrix. */
@Component
@Algorithm(name = "cholesky", summary = "The factor rebuilds the matrix")
public final class CholeskyChecks implements Conformance<CholeskyMethod> {
  @Override
  public Class<CholeskyMethod> kind() {
    return CholeskyMethod.class;
  }

  @Override
  public void check(CholeskyMethod method, Checks checks) {
    checks.known(
        "A = L L'",
        run -> {
          Matrix l = method.factor(Matrices.definite(70), run).lower();
          Matrices.same("L L'", Matrices.times(l, l.transpose()), Matrices.definite(70));
        });
    checks.known(
        "the failing minor",
        run -> {
          Checks.near(
              "the minor", method.factor(Matrix.ofDiagonal(1, 2, -3, 4), run).failingMinor(), 3, 0);
        });
    checks.deterministic("same bits", run -> method.factor(Matrices.definite(300), run));
    checks.cancellable("a large problem", run -> method.factor(Matrices.definite(300), run));
    checks.refuses("a value that is not finite", run -> method.factor(Matrices.NOT_FINITE, run));
  }
}
