package org.aleator.integrate.ode;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.integrate.InitialValueProblem;
import org.aleator.api.integrate.OdeSolution;
import org.aleator.api.integrate.OdeSolver;
import org.osgi.service.component.annotations.Component;

/** The pair 5(4) with six stages. */
@Component
@Algorithm(
    name = "cash-karp",
    summary = "An explicit Runge-Kutta pair of orders 5 and 4, with six stages",
    advice = "For solutions with sharp fronts",
    literature = "Cash and Karp (1990)")
public final class CashKarp implements OdeSolver {
  private static final EmbeddedPair PAIR =
      new EmbeddedPair(
          new double[][] {
            {},
            {1.0 / 5},
            {3.0 / 40, 9.0 / 40},
            {3.0 / 10, -9.0 / 10, 6.0 / 5},
            {-11.0 / 54, 5.0 / 2, -70.0 / 27, 35.0 / 27},
            {1631.0 / 55296, 175.0 / 512, 575.0 / 13824, 44275.0 / 110592, 253.0 / 4096}
          },
          new double[] {37.0 / 378, 0, 250.0 / 621, 125.0 / 594, 0, 512.0 / 1771},
          new double[] {
            2825.0 / 27648, 0, 18575.0 / 48384, 13525.0 / 55296, 277.0 / 14336, 1.0 / 4
          });

  @Override
  public OdeSolution solve(Rates rates, InitialValueProblem problem, Run run) {
    return PAIR.solve(rates, problem, run);
  }
}
