package org.aleator.integrate.ode;

import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.integrate.InitialValueProblem;
import org.aleator.api.integrate.OdeSolution;
import org.aleator.api.integrate.OdeSolver;
import org.osgi.service.component.annotations.Component;

/** The pair 5(4) with seven stages. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "dormand-prince",
    summary = "An explicit Runge-Kutta pair of orders 5 and 4",
    advice = "The first choice, unless the equations are stiff",
    literature = "Dormand and Prince (1980)")
public final class DormandPrince implements OdeSolver {
  private static final EmbeddedPair PAIR =
      new EmbeddedPair(
          new double[][] {
            {},
            {1.0 / 5},
            {3.0 / 40, 9.0 / 40},
            {44.0 / 45, -56.0 / 15, 32.0 / 9},
            {19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729},
            {9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656},
            {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84}
          },
          new double[] {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84, 0},
          new double[] {
            5179.0 / 57600,
            0,
            7571.0 / 16695,
            393.0 / 640,
            -92097.0 / 339200,
            187.0 / 2100,
            1.0 / 40
          });

  @Override
  public OdeSolution solve(Rates rates, InitialValueProblem problem, Run run) {
    return PAIR.solve(rates, problem, run);
  }
}
