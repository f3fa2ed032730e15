package org.aleator.optimize.roots;

import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.optimize.Root;
import org.aleator.api.optimize.RootFinder;
import org.aleator.api.optimize.RootProblem;
import org.osgi.service.component.annotations.Component;

/** Steps to the zero of the tangent. */
@Component
@Algorithm(
    name = "newton",
    summary = "Steps to the zero of the tangent",
    advice = "Quadratic near a simple root; the first choice for a system")
public record NewtonRoot(
    @Option(
            value =
                "The share of each step that is taken; a root's multiplicity restores the quadratic order",
            above = 0)
        double damping,
    @Option("Halve a step until it brings the function nearer to zero") boolean backtrack,
    Stopping stopping)
    implements RootFinder {
  /** With the defaults. */
  public NewtonRoot() {
    this(1, true, Equations.STOPPING);
  }

  @Override
  public Root solve(RootProblem problem, Run run) {
    Equations equations = new Equations(problem, stopping, run);
    return equations.iterate(
        start ->
            at -> equations.solveModel(at, equations.jacobian(at.x()), damping, backtrack, run));
  }
}
