package org.aleator.optimize.roots;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.optimize.Root;
import org.aleator.api.optimize.RootFinder;
import org.aleator.api.optimize.RootProblem;
import org.aleator.kernels.Vectors;
import org.aleator.optimize.iteration.SquareMatrices;
import org.osgi.service.component.annotations.Component;

/**
 * Newton's steps with a Jacobian that is taken once, and then changed as little as fits each step.
 */
@Component
@Algorithm(
    name = "broyden",
    summary = "Newton's method with rank-one updates of the Jacobian",
    advice = "For a system whose Jacobian is dear",
    literature = "Broyden (1965)")
public record Broyden(Stopping stopping) implements RootFinder {
  /** With the defaults. */
  public Broyden() {
    this(Equations.STOPPING);
  }

  @Override
  public Root solve(RootProblem problem, Run run) {
    Equations equations = new Equations(problem, stopping, run);
    double[] model = equations.jacobian(problem.start());
    return equations.iterate(
        start ->
            at -> {
              Optional<Equations.At> next = equations.solveModel(at, model, 1, false, run);
              next.ifPresent(
                  to -> {
                    double[] s = Vectors.plus(to.x(), -1, at.x());
                    // The model predicted a change of J s; what it missed is put along s.
                    double[] missed =
                        Vectors.plus(
                            Vectors.plus(to.f(), -1, at.f()), -1, SquareMatrices.times(model, s));
                    SquareMatrices.addOuter(model, 1 / Vectors.dot(s, s), missed, s);
                  });
              return next;
            });
  }
}
