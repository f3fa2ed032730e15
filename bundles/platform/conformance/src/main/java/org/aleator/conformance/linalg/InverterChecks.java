package org.aleator.conformance.linalg;

import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.linalg.Inverter;
import org.aleator.api.linalg.Matrix;
import org.osgi.service.component.annotations.Component;

/** The inverse times the matrix is the identity. */
@Component
@Algorithm(name = "inverter", summary = "The inverse times the matrix is the identity")
public final class InverterChecks implements Conformance<Inverter> {
  @Override
  public Class<Inverter> kind() {
    return Inverter.class;
  }

  @Override
  public void check(Inverter method, Checks checks) {
    checks.known(
        "an update of rank one",
        run -> {
          Matrices.same(
              "X A",
              Matrices.times(
                  method.invert(SolverChecks.updated(), run).x(), SolverChecks.updated().dense()),
              Matrix.identity(3));
        });
    checks.deterministic("same bits", run -> method.invert(SolverChecks.updated(), run));
    checks.refuses("a value that is not finite", run -> method.invert(Matrices.NOT_FINITE, run));
  }
}
