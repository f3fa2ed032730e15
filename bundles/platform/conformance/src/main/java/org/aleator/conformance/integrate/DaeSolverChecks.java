package org.aleator.conformance.integrate;

import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.integrate.DaeSolver;
import org.aleator.api.integrate.InitialValueProblem;
import org.osgi.service.component.annotations.Component;

/** A known solution with an algebraic state. */
@Component
@Algorithm(name = "dae-solver", summary = "Follows a decay whose total is conserved")
public final class DaeSolverChecks implements Conformance<DaeSolver> {
  @Override
  public Class<DaeSolver> kind() {
    return DaeSolver.class;
  }

  @Override
  public void check(DaeSolver solver, Checks checks) {
    DaeSolver.Residuals decay =
        (t, y, rates, out) -> {
          out[0] = rates[0] + y[0];
          out[1] = y[0] + y[1] - 1;
        };
    checks.known(
        "a conserved total",
        run ->
            Checks.near(
                "1 - exp(-2)",
                solver
                    .solve(
                        decay,
                        InitialValueProblem.of(0, new double[] {1, 0}, 2),
                        new double[] {-1, 1},
                        run)
                    .states()
                    .get(0, 1),
                -Math.expm1(-2),
                1e-7));
  }
}
