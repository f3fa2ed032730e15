package org.aleator.optimize.roots;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.optimize.Root;
import org.aleator.api.optimize.RootFinder;
import org.aleator.api.optimize.RootProblem;
import org.aleator.kernels.Vectors;
import org.aleator.optimize.iteration.SquareMatrices;
import org.osgi.service.component.annotations.Component;

/** Repeats x + S f(x) for a fixed number or matrix S. */
@Component
@Algorithm(
    name = "fixed-point",
    summary = "Repeats x + S f(x)",
    advice =
        "Linear, and only if the map contracts. To iterate x = g(x), solve g(x) - x with --scale 1")
public record FixedPoint(
    @Option("S, a number or a matrix; without it, minus the inverse of the slope at the start")
        Optional<Matrix> scale,
    Stopping stopping)
    implements RootFinder {
  /** With the defaults. */
  public FixedPoint() {
    this(Optional.empty(), Equations.STOPPING);
  }

  @Override
  public Root solve(RootProblem problem, Run run) {
    Equations equations = new Equations(problem, stopping, run);
    if (scale.isEmpty()) {
      double[] slope = equations.jacobian(problem.start());
      return equations.iterate(start -> at -> equations.solveModel(at, slope, 1, false, run));
    }
    Matrix s = scale.get();
    if (s.values().length > 1 && (s.rows() != equations.size || s.columns() != equations.size)) {
      throw new InputException(
          "--scale must be a number or "
              + equations.size
              + " x "
              + equations.size
              + ", not "
              + s.rows()
              + " x "
              + s.columns()
              + ".");
    }
    return equations.iterate(
        start ->
            at ->
                equations.move(
                    at,
                    s.values().length == 1
                        ? Vectors.scaled(s.get(0, 0), at.f())
                        : SquareMatrices.times(s.values(), at.f()),
                    false));
  }
}
