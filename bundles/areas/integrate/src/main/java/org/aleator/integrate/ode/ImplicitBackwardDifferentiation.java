package org.aleator.integrate.ode;

import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.integrate.DaeSolver;
import org.aleator.api.integrate.InitialValueProblem;
import org.aleator.api.integrate.OdeSolution;
import org.osgi.service.component.annotations.Component;

/** Solves F(t, y, y') = 0 by {@link BdfSteps}. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "bdf",
    summary = "Backward differentiation formulas of orders 1 to 5",
    literature = "Gear (1971)")
public final class ImplicitBackwardDifferentiation implements DaeSolver {
  @Override
  public OdeSolution solve(
      Residuals residuals, InitialValueProblem problem, double[] initialRates, Run run) {
    return new BdfSteps(residuals, problem, run).solve(initialRates);
  }
}
