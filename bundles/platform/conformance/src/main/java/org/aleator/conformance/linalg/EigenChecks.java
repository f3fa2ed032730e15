package org.aleator.conformance.linalg;

import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.linalg.Eigen;
import org.aleator.api.linalg.EigenMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Spectrum;
import org.osgi.service.component.annotations.Component;

/** Eigenvectors rebuild the matrix, and a cycle has the roots of unity. */
@Component
@Algorithm(
    name = "eigen",
    summary = "Eigenvectors rebuild the matrix, and a cycle has the roots of unity")
public final class EigenChecks implements Conformance<EigenMethod> {
  @Override
  public Class<EigenMethod> kind() {
    return EigenMethod.class;
  }

  @Override
  public void check(EigenMethod method, Checks checks) {
    checks.known(
        "A = V D V'",
        run -> {
          Eigen eigen = method.symmetric(Matrices.definite(20), run);
          Matrices.same("V D V'", eigen.map(x -> x, run), Matrices.definite(20));
          Matrices.orthonormal("V", eigen.vectors());
        });
    checks.known(
        "a cycle of four",
        run -> {
          Spectrum roots =
              method.general(Matrix.tabulate(4, 4, (i, j) -> (i + 1) % 4 == j ? 1 : 0), run);
          Matrices.same(
              "the real parts", Matrix.ofColumn(roots.real()), Matrix.ofColumn(1, 0, 0, -1));
          Matrices.same(
              "the imaginary parts",
              Matrix.ofColumn(roots.imaginary()),
              Matrix.ofColumn(0, 1, -1, 0));
        });
    checks.deterministic("same bits", run -> method.symmetric(Matrices.definite(30), run));
    checks.cancellable("a large problem", run -> method.symmetric(Matrices.definite(100), run));
    checks.refuses("a value that is not finite", run -> method.symmetric(Matrices.NOT_FINITE, run));
  }
}
