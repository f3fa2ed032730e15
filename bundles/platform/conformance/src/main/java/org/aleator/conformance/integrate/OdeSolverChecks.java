package org.aleator.conformance.integrate;

import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.integrate.InitialValueProblem;
import org.aleator.api.integrate.OdeSolver;
import org.aleator.api.linalg.Matrix;
import org.osgi.service.component.annotations.Component;

/** Known solutions, and one that becomes infinite. */
@Component
@Algorithm(name = "ode-solver", summary = "Follows an oscillator and a decay, and stops at a pole")
public final class OdeSolverChecks implements Conformance<OdeSolver> {
  @Override
  public Class<OdeSolver> kind() {
    return OdeSolver.class;
  }

  @Override
  public void check(OdeSolver solver, Checks checks) {
    OdeSolver.Rates oscillator =
        (t, y, out) -> {
          out[0] = y[1];
          out[1] = -y[0];
        };
    checks.known(
        "an oscillator",
        run -> {
          Matrix states =
              solver
                  .solve(oscillator, InitialValueProblem.of(0, new double[] {0, 1}, 0, 1, 10), run)
                  .states();
          Checks.near("the start", states.get(0, 1), 1, 0);
          Checks.near("sin 1", states.get(1, 0), Math.sin(1), 1e-7);
          Checks.near("cos 10", states.get(2, 1), Math.cos(10), 1e-7);
        });
    checks.known(
        "a rate that depends on the time",
        run ->
            Checks.near(
                "exp(-3)",
                solver
                    .solve(
                        (t, y, out) -> out[0] = -2 * t * y[0],
                        InitialValueProblem.of(1, new double[] {1}, 2),
                        run)
                    .states()
                    .get(0, 0),
                Math.exp(-3),
                1e-8));
    checks.refuses(
        "a pole",
        run ->
            solver.solve(
                (t, y, out) -> out[0] = y[0] * y[0],
                InitialValueProblem.of(0, new double[] {1}, 2),
                run));
    checks.cancellable(
        "a long solution",
        run -> solver.solve(oscillator, InitialValueProblem.of(0, new double[] {0, 1}, 1e4), run));
  }
}
