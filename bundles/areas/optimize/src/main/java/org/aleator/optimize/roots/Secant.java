package org.aleator.optimize.roots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.optimize.Root;
import org.aleator.api.optimize.RootFinder;
import org.aleator.api.optimize.RootProblem;
import org.aleator.optimize.iteration.SquareMatrices;
import org.osgi.service.component.annotations.Component;

/** Steps to the zero of the affine function through the last n + 1 points. */
@Component
@Algorithm(
    name = "secant",
    summary = "Steps to the zero of the line or plane through the last points",
    advice = "Order 1.62 with no derivative",
    literature = "Wolfe (1959)")
public record Secant(Stopping stopping) implements RootFinder {
  /** With the defaults. */
  public Secant() {
    this(Equations.STOPPING);
  }

  @Override
  public Root solve(RootProblem problem, Run run) {
    Equations equations = new Equations(problem, stopping, run);
    List<Equations.At> earlier = new ArrayList<>();
    return equations.iterate(
        start ->
            at -> {
              Optional<double[]> step =
                  earlier.isEmpty() ? Optional.empty() : step(at, earlier, run);
              if (step.isEmpty()) {
                // To begin, and whenever the points have fallen into a plane, fresh ones are taken
                // along the axes.
                earlier.clear();
                IntStream.range(0, equations.size)
                    .forEach(j -> earlier.add(equations.beside(at, j, 1e-4)));
                step = step(at, earlier, run);
              }
              earlier.remove(0);
              earlier.add(at);
              return step.isEmpty()
                  ? equations.stop(
                      "The secant is level, so no step can be taken. There may be no root nearby.")
                  : equations.move(at, step.get(), false);
            });
  }

  private static Optional<double[]> step(Equations.At at, List<Equations.At> others, Run run) {
    int n = others.size();
    double[] rises =
        IntStream.range(0, n * n)
            .mapToDouble(k -> others.get(k % n).f()[k / n] - at.f()[k / n])
            .toArray();
    return SquareMatrices.solve(rises, at.f(), run)
        .map(
            weights ->
                IntStream.range(0, n)
                    .mapToDouble(
                        i ->
                            IntStream.range(0, n)
                                .mapToDouble(j -> weights[j] * (at.x()[i] - others.get(j).x()[i]))
                                .sum())
                    .toArray());
  }
}
