package org.aleator.numerics.derivatives;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.UnivariateFunction;
import org.aleator.api.numerics.Derivative;
import org.aleator.api.numerics.Differentiator;
import org.aleator.api.result.Verdict;
import org.osgi.service.component.annotations.Component;

/**
 * Central quotients at shrinking steps, extrapolated to a step of 0. The entry of the table that
 * agrees best with its neighbours, rounding counted, is the answer.
 */
@Component
@Algorithm(
    name = "richardson",
    summary = "Central differences, extrapolated",
    advice = "Nearly all digits, for a smooth function",
    literature = "Richardson (1911); Ridders (1982)")
public record Richardson(@Option(value = "The first step", above = 0) Optional<Double> step)
    implements Differentiator {
  /** Not 2, since halved steps can all be whole periods of an oscillation. */
  private static final double RATIO = 1.7;

  private static final int MOST_ROWS = 100;
  private static final int MOST_ORDERS = 8;

  /** With the defaults. */
  public Richardson() {
    this(Optional.empty());
  }

  @Override
  public Derivative at(UnivariateFunction f, double x, Run run) {
    DifferenceQuotients quotients = new DifferenceQuotients(f, x);
    double h = quotients.step(step, 0.1);
    double best = Double.NaN;
    double bestError = Double.POSITIVE_INFINITY;
    double bestStep = h;
    double[] above = {};
    for (int i = 0; i < MOST_ROWS && x + h != x; i++) {
      double[] row = new double[Math.min(MOST_ORDERS, above.length + 1)];
      row[0] = quotients.central(h);
      double noise = 2 * quotients.noise(h) + 0x1p-52 * Math.abs(x * row[0]) / h;
      for (int k = 1; k < row.length; k++) {
        row[k] = row[k - 1] + (row[k - 1] - above[k - 1]) / (Math.pow(RATIO, 2 * k) - 1);
        double error = Math.abs(row[k] - above[k - 1]) + noise;
        // A finer step that has settled on another value shows that the coarse ones missed a
        // feature.
        boolean overrules =
            Math.abs(row[k] - best) > 1e3 * (error + bestError)
                && row[k] != 0
                && error < 1e-4 * Math.abs(row[k]);
        if (error < bestError || overrules) {
          best = row[k];
          bestError = error;
          bestStep = h;
        }
      }
      // Steps far longer than the function's own scale give quotients that are all small, and so
      // seem to agree.
      if (noise > 1e4 * bestError && !(Math.abs(row[0] - best) > 1e3 * noise)) {
        break;
      }
      above = row;
      h /= RATIO;
    }
    return quotients.answer(best, bestError, bestStep, Verdict.OK, run);
  }
}
