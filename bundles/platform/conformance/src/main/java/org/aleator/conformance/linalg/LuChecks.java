package org.aleator.conformance.linalg;

import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.linalg.Lu;
import org.aleator.api.linalg.LuMethod;
import org.aleator.api.linalg.Matrix;
import org.osgi.service.component.annotations.Component;

/** The factors rebuild the matrix. */
@Component
@Algorithm(name = "lu", summary = "The factors rebuild the matrix")
public final class LuChecks implements Conformance<LuMethod> {
  @Override
  public Class<LuMethod> kind() {
    return LuMethod.class;
  }

  @Override
  public void check(LuMethod method, Checks checks) {
    checks.known(
        "P A = L U",
        run -> {
          Matrix a = Matrices.random(70, 50, run);
          Lu lu = method.factor(a, run);
          Matrices.same(
              "L U",
              Matrices.times(lu.lower(), lu.upper()),
              Matrix.tabulate(70, 50, (i, j) -> a.get(lu.order()[i], j)));
        });
    checks.deterministic("same bits", run -> method.factor(Matrices.random(300, 300, run), run));
    checks.cancellable("a large problem", run -> method.factor(Matrices.definite(300), run));
    checks.refuses("a value that is not finite", run -> method.factor(Matrices.NOT_FINITE, run));
    checks.refuses("a singular matrix", run -> method.factor(Matrices.SINGULAR, run));
  }
}
