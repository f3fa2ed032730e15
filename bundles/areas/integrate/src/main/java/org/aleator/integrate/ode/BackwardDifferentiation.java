package org.aleator.integrate.ode;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.integrate.DaeSolver;
import org.aleator.api.integrate.InitialValueProblem;
import org.aleator.api.integrate.OdeSolution;
import org.aleator.api.integrate.OdeSolver;
import org.osgi.service.component.annotations.Component;

/** Solves y' - f(t, y) = 0 by {@link BdfSteps}. */
@Component
@Algorithm(
    name = "bdf",
    summary = "Backward differentiation formulas of orders 1 to 5",
    advice = "For stiff equations",
    literature = "Gear (1971)")
public final class BackwardDifferentiation implements OdeSolver {
  @Override
  public OdeSolution solve(Rates rates, InitialValueProblem problem, Run run) {
    double[] first = new double[problem.initial().length];
    rates.at(problem.start(), problem.initial(), first);
    DaeSolver.Residuals residuals =
        (t, y, slopes, out) -> {
          rates.at(t, y, out);
          Arrays.setAll(out, i -> slopes[i] - out[i]);
        };
    return new BdfSteps(residuals, problem, run).solve(first);
  }
}
