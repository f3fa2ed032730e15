package org.aleator.conformance.linalg;

import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Svd;
import org.aleator.api.linalg.SvdMethod;
import org.osgi.service.component.annotations.Component;

/** The factors rebuild the matrix, and U and V are orthonormal. */
@Component
@Algorithm(name = "svd", summary = "The factors rebuild the matrix, and U and V are orthonormal")
public final class SvdChecks implements Conformance<SvdMethod> {
  @Override
  public Class<SvdMethod> kind() {
    return SvdMethod.class;
  }

  @Override
  public void check(SvdMethod method, Checks checks) {
    checks.known(
        "A = U S V'",
        run -> {
          Matrix a = Matrices.random(12, 20, run);
          Svd svd = method.factor(a, run);
          Matrices.same(
              "U S V'",
              Matrices.times(
                  Matrices.times(svd.u(), Matrix.ofDiagonal(svd.values())), svd.v().transpose()),
              a);
          Matrices.orthonormal("U", svd.u());
          Matrices.orthonormal("V", svd.v());
        });
    checks.known(
        "the largest comes first",
        run -> {
          Checks.near(
              "the first value",
              method.factor(Matrix.ofDiagonal(1, -3, 2), run).values()[0],
              3,
              1e-12);
        });
    checks.deterministic("same bits", run -> method.factor(Matrices.random(30, 20, run), run));
    checks.cancellable("a large problem", run -> method.factor(Matrices.definite(100), run));
    checks.refuses("a value that is not finite", run -> method.factor(Matrices.NOT_FINITE, run));
  }
}
