package org.aleator.optimize.likelihood;

import org.aleator.api.Arguments;
import org.aleator.api.Run;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.optimize.RootFinder;
import org.aleator.api.optimize.RootProblem;

/** The profile of one parameter: the least loss over the others, with that one held. */
public record ProfileLikelihood(MinimizationProblem loss, Minimum best, int parameter, Run run) {
  private static final int MOST_DOUBLINGS = 40;

  /** Twice the rise of the loss over its minimum. */
  public double deviance(double value) {
    double[] lower = loss.lower().clone();
    double[] upper = loss.upper().clone();
    lower[parameter] = value;
    upper[parameter] = value;
    MinimizationProblem held = loss.from(best.x()).within(lower, upper);
    return 2
        * (run.nested(own -> own.use(Minimizer.class).minimize(held, own), warning -> {}).value()
            - best.value());
  }

  /**
   * Where the deviance reaches z squared, on the side of the step; the bound or infinity if it
   * never does.
   */
  public double end(double z, double step) {
    double bound = step < 0 ? loss.lower()[parameter] : loss.upper()[parameter];
    double inner = best.x()[parameter];
    for (int i = 0; i < MOST_DOUBLINGS && inner != bound; i++) {
      double outer =
          step < 0
              ? Math.max(bound, inner + Math.scalb(step, i))
              : Math.min(bound, inner + Math.scalb(step, i));
      if (deviance(outer) > z * z) {
        RootProblem crossing =
            RootProblem.between(
                value -> Math.min(Math.sqrt(Math.max(0, deviance(value))), 10 * z) - z,
                Math.min(inner, outer),
                Math.max(inner, outer));
        return run.use(RootFinder.class, Arguments.of("tolerance", 1e-10))
            .solve(crossing, run)
            .x()[0];
      }
      inner = outer;
    }
    return bound;
  }
}
