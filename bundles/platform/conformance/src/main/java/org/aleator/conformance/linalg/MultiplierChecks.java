package org.aleator.conformance.linalg;

import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Multiplier;
import org.osgi.service.component.annotations.Component;

/** Products agree with the defining sums. */
@Component
@Algorithm(name = "multiplier", summary = "Products agree with the defining sums")
public final class MultiplierChecks implements Conformance<Multiplier> {
  @Override
  public Class<Multiplier> kind() {
    return Multiplier.class;
  }

  @Override
  public void check(Multiplier method, Checks checks) {
    checks.known(
        "products of uneven shapes",
        run -> {
          Matrix a = Matrices.random(37, 301, run);
          Matrix b = Matrices.random(301, 53, run);
          Matrices.same("A B", method.multiply(a, b, run), Matrices.times(a, b));
          Matrices.same("A'B", method.cross(a.transpose(), b, run), Matrices.times(a, b));
          Matrices.same("B'B", method.gram(b, run), Matrices.times(b.transpose(), b));
        });
    checks.deterministic(
        "same bits",
        run -> method.multiply(Matrices.definite(250), Matrices.random(250, 250, run), run));
    checks.cancellable(
        "a large problem",
        run -> method.multiply(Matrices.definite(250), Matrices.definite(250), run));
    checks.refuses(
        "mismatched shapes", run -> method.multiply(Matrices.DOMINANT, Matrices.SINGULAR, run));
  }
}
