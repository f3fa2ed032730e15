package org.aleator.optimize.descent;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.osgi.service.component.annotations.Component;

/**
 * The first quasi-Newton update. It corrects a poor estimate slowly, so its line search is tight.
 */
@Component
@Algorithm(
    name = "dfp",
    summary = "Quasi-Newton with the DFP update",
    advice = "Of historical interest; bfgs is more forgiving",
    literature = "Davidon (1959); Fletcher and Powell (1963)")
public record Dfp(LineSearchDescent descent) implements Minimizer {
  /** With the defaults. */
  public Dfp() {
    this(LineSearchDescent.DEFAULT);
  }

  @Override
  public Minimum minimize(MinimizationProblem problem, Run run) {
    return descent.minimize(problem, 0.1, objective -> InverseHessian.broydenClass(0), run);
  }
}
