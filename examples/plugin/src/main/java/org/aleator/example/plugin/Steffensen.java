package org.aleator.example.plugin;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.iteration.Iteration;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.optimize.Progress;
import org.aleator.api.optimize.Root;
import org.aleator.api.optimize.RootFinder;
import org.aleator.api.optimize.RootProblem;
import org.osgi.service.component.annotations.Component;

/** Newton's method with the slope taken over a step of f(x). */
@Component
@Algorithm(name = "steffensen", summary = "Quadratic convergence with no derivative")
public record Steffensen(
    @Option(value = "The share of f(x) to step by", above = 0) double probe, Stopping stopping)
    implements RootFinder {
  /** The defaults. */
  public Steffensen() {
    this(0.01, Stopping.of(1e-12, 100));
  }

  @Override
  public Root solve(RootProblem problem, Run run) {
    if (problem.start().length > 1) {
      throw new InputException("steffensen solves one equation, not a system.");
    }
    DoubleUnaryOperator f =
        at -> {
          double[] value = new double[1];
          problem.function().value(new double[] {at}, value);
          return value[0];
        };
    double x = problem.start()[0];
    Iteration iteration = new Iteration(stopping, run);
    while (iteration.next()) {
      double fx = f.applyAsDouble(x);
      double h = Math.copySign(Math.max(probe * Math.abs(fx), 1e-8 * Math.abs(x)), fx);
      double step = fx == 0 ? 0 : -fx * h / (f.applyAsDouble(x + h) - fx);
      x += step;
      iteration.moved(Math.abs(step), Math.abs(x), Math.abs(fx));
    }
    Progress work = new Progress(iteration.count(), 2L * iteration.count() + 1, List.of());
    return new Root(new double[] {x}, Math.abs(f.applyAsDouble(x)), work, iteration.verdict());
  }
}
