package org.aleator.optimize.descent;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.kernels.Vectors;
import org.aleator.optimize.iteration.Objective;
import org.osgi.service.component.annotations.Component;

/** Goes straight downhill, as far as the line search says. */
@Component
@Algorithm(
    name = "steepest-descent",
    summary = "Straight downhill, with a line search",
    advice = "Linear, and slow in a narrow valley",
    literature = "Cauchy (1847)")
public record SteepestDescentMinimizer(LineSearchDescent descent) implements Minimizer {
  /** With the defaults. */
  public SteepestDescentMinimizer() {
    this(LineSearchDescent.DEFAULT);
  }

  @Override
  public Minimum minimize(MinimizationProblem problem, Run run) {
    return descent.minimize(
        problem,
        0.4,
        objective ->
            new Direction() {
              @Override
              public double[] from(Objective.At at, double[] gradient) {
                return Vectors.scaled(-1, gradient);
              }

              @Override
              public boolean isScaled() {
                return false;
              }
            },
        run);
  }
}
