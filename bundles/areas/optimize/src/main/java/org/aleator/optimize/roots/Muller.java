package org.aleator.optimize.roots;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.optimize.Root;
import org.aleator.api.optimize.RootFinder;
import org.aleator.api.optimize.RootProblem;
import org.osgi.service.component.annotations.Component;

/**
 * Steps to the nearer zero of the parabola through the last three points, or to its vertex if it
 * has none.
 */
@Component
@Algorithm(
    name = "muller",
    summary = "Steps to the zero of a parabola through three points",
    advice = "Order 1.84 with no derivative; real roots only",
    literature = "Muller (1956)")
public record Muller(Stopping stopping) implements RootFinder {
  /** With the defaults. */
  public Muller() {
    this(Equations.STOPPING);
  }

  @Override
  public Root solve(RootProblem problem, Run run) {
    Equations equations = new Equations(problem, stopping, run).single();
    return equations.iterate(
        start -> {
          Equations.At[] old = {equations.beside(start, 0, 0.02), equations.beside(start, 0, 0.01)};
          return at -> {
            double near = slope(at, old[1]);
            double curve = (near - slope(old[1], old[0])) / (at.x()[0] - old[0].x()[0]);
            double tangent = near + curve * (at.x()[0] - old[1].x()[0]);
            double discriminant = tangent * tangent - 4 * curve * at.f()[0];
            double step =
                discriminant < 0
                    ? -tangent / (2 * curve)
                    : -2 * at.f()[0] / (tangent + Math.copySign(Math.sqrt(discriminant), tangent));
            old[0] = old[1];
            old[1] = at;
            return equations.move(at, new double[] {step}, false);
          };
        });
  }

  private static double slope(Equations.At p, Equations.At q) {
    return (p.f()[0] - q.f()[0]) / (p.x()[0] - q.x()[0]);
  }
}
