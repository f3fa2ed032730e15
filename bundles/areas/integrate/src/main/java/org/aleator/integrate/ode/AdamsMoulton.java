package org.aleator.integrate.ode;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.integrate.InitialValueProblem;
import org.aleator.api.integrate.OdeSolution;
import org.aleator.api.integrate.OdeSolver;
import org.osgi.service.component.annotations.Component;

/**
 * Predicts by Adams-Bashforth and corrects by Adams-Moulton, with the steps and the order both
 * varied.
 */
@Component
@Algorithm(
    name = "adams",
    summary = "The Adams predictor-corrector, of varying order",
    advice = "For smooth equations that are dear to evaluate",
    literature = "Shampine and Gordon (1975)")
public final class AdamsMoulton implements OdeSolver {
  private static final int HIGHEST_ORDER = 8;

  @Override
  public OdeSolution solve(Rates rates, InitialValueProblem problem, Run run) {
    Marching march = new Marching(problem, run);
    PastValues slopes = new PastValues();
    double t = problem.start();
    double[] y = problem.initial();
    double[] first = evaluate(rates, t, y, march);
    slopes.push(t, first);
    int order = 1;
    for (double h = march.firstStep(first, 1); march.goesOn(t, h); ) {
      double next = Math.min(t + h, march.lastTime());
      double[] predicted = slopes.integral(y, order, t, next);
      slopes.push(next, evaluate(rates, next, predicted, march));
      double[] corrected = slopes.integral(y, order + 1, t, next);
      double[] coarser = slopes.integral(y, order, t, next);
      double error =
          Math.max(march.error(corrected, coarser, y), 0.1 * march.error(corrected, predicted, y));
      double lower =
          order > 1
              ? march.error(coarser, slopes.integral(y, order - 1, t, next), y)
              : Double.POSITIVE_INFINITY;
      slopes.pop();
      h = (next - t) * Marching.growth(4 * error, order + 1, 2);
      if (error <= 1) {
        slopes.push(next, evaluate(rates, next, corrected, march));
        int points = order + 1;
        march.accept(next, when -> slopes.integral(corrected, points, next, when));
        t = next;
        y = corrected;
      }
      order =
          lower <= error
              ? Math.max(1, order - 1)
              : error <= 1 ? Math.min(HIGHEST_ORDER, order + 1) : order;
    }
    return march.solution();
  }

  private static double[] evaluate(Rates rates, double t, double[] y, Marching march) {
    double[] out = new double[y.length];
    rates.at(t, y, out);
    march.evaluations++;
    return out;
  }
}
