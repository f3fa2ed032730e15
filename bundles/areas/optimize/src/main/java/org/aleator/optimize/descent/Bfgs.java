package org.aleator.optimize.descent;

import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.osgi.service.component.annotations.Component;

/** The BFGS update, or another of the Broyden class. */
@Component
@Algorithm(
    name = "bfgs",
    summary = "Quasi-Newton with the BFGS update",
    advice = "For up to some hundreds of variables",
    literature = "Broyden, Fletcher, Goldfarb and Shanno (1970)")
public record Bfgs(
    @Option(value = "The member of the Broyden class: 1 is BFGS and 0 is DFP", min = 0, max = 1)
        double phi,
    LineSearchDescent descent)
    implements Minimizer {
  /** With the defaults. */
  public Bfgs() {
    this(1, LineSearchDescent.DEFAULT);
  }

  @Override
  public Minimum minimize(MinimizationProblem problem, Run run) {
    return descent.minimize(
        problem, 0.1 + 0.8 * phi, objective -> InverseHessian.broydenClass(phi), run);
  }
}
