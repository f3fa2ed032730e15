package org.aleator.conformance.linalg;

import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.linalg.Determinant;
import org.aleator.api.linalg.DeterminantMethod;
import org.aleator.api.linalg.Matrix;
import org.osgi.service.component.annotations.Component;

/** A determinant worked by hand. */
@Component
@Algorithm(name = "determinant", summary = "A determinant worked by hand")
public final class DeterminantChecks implements Conformance<DeterminantMethod> {
  @Override
  public Class<DeterminantMethod> kind() {
    return DeterminantMethod.class;
  }

  @Override
  public void check(DeterminantMethod method, Checks checks) {
    checks.known(
        "a tridiagonal matrix",
        run -> {
          Determinant d = method.of(Matrices.DOMINANT, run);
          Checks.near("the log", d.log(), Math.log(51), 1e-12 + 5 * d.logSe().orElse(0.0));
          Checks.near("the value", d.value(), d.sign() * Math.exp(d.log()), 1e-10);
        });
    checks.deterministic("same bits", run -> method.of(Matrices.DOMINANT, run));
    checks.refuses("a value that is not finite", run -> method.of(Matrices.NOT_FINITE, run));
    checks.refuses("a matrix that is not square", run -> method.of(Matrix.ofColumn(1, 2), run));
  }
}
