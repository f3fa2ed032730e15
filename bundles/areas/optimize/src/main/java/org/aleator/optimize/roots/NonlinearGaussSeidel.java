package org.aleator.optimize.roots;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.function.UnivariateFunction;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.optimize.Root;
import org.aleator.api.optimize.RootFinder;
import org.aleator.api.optimize.RootProblem;
import org.osgi.service.component.annotations.Component;

/** Solves equation i for variable i, in turn, by the root finder for one equation. */
@Component
@Algorithm(
    name = "gauss-seidel",
    summary = "Solves each equation for its own variable in turn",
    advice = "Converges when each equation depends mostly on its own variable")
public record NonlinearGaussSeidel(Stopping stopping) implements RootFinder {
  /** With the defaults. */
  public NonlinearGaussSeidel() {
    this(Stopping.of(1e-12, 2000));
  }

  @Override
  public Root solve(RootProblem problem, Run run) {
    Equations equations = new Equations(problem, stopping, run);
    return equations.iterate(
        start ->
            at -> {
              double[] x = at.x().clone();
              for (int i = 0; i < x.length; i++) {
                int own = i;
                Root root =
                    new BrentRoot()
                        .solve(
                            RootProblem.near(
                                (UnivariateFunction)
                                    value -> {
                                      x[own] = value;
                                      return equations.at(x).f()[own];
                                    },
                                x[i]),
                            run);
                if (!root.verdict().isOk()) {
                  return equations.stop(
                      "Equation "
                          + (i + 1)
                          + " could not be solved for variable "
                          + (i + 1)
                          + ". Try another order of the equations, or newton.");
                }
                x[i] = root.x()[0];
              }
              return Optional.of(equations.at(x));
            });
  }
}
