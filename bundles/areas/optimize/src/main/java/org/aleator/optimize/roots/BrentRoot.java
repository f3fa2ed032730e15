package org.aleator.optimize.roots;

import java.util.function.ToDoubleFunction;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.optimize.Root;
import org.aleator.api.optimize.RootFinder;
import org.aleator.api.optimize.RootProblem;
import org.osgi.service.component.annotations.Component;

/**
 * Inverse quadratic or secant steps from the better end, and bisection whenever they do not halve
 * every second step.
 */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "brent",
    summary = "Interpolation, guarded by bisection",
    advice = "The first choice for one equation; it finds a bracket if given only a start",
    literature = "Brent (1973)")
public record BrentRoot(Stopping stopping) implements RootFinder {
  /** With the defaults. */
  public BrentRoot() {
    this(Equations.STOPPING);
  }

  @Override
  public Root solve(RootProblem problem, Run run) {
    return Bracket.solve(problem, stopping, run, true, new Rule());
  }

  private final class Rule implements ToDoubleFunction<Bracket> {
    private double previous = Double.NaN;
    private double atPrevious = Double.NaN;
    private double lastStep = Double.POSITIVE_INFINITY;
    private double stepBefore = Double.POSITIVE_INFINITY;

    @Override
    public double applyAsDouble(Bracket bracket) {
      boolean newest = Math.abs(bracket.fb) <= Math.abs(bracket.fa);
      double x = newest ? bracket.b : bracket.a;
      double fx = newest ? bracket.fb : bracket.fa;
      double span = (newest ? bracket.a : bracket.b) - x;
      double far = newest ? bracket.fa : bracket.fb;
      double step = span * (fx / (fx - far));
      if (Double.isFinite(atPrevious) && atPrevious != fx && atPrevious != far) {
        step =
            step * (atPrevious / (atPrevious - far))
                + (previous - x) * (fx / (fx - atPrevious)) * (far / (far - atPrevious));
      }
      boolean trusted = step / span > 0 && step / span < 0.75 && Math.abs(step) < stepBefore / 2;
      step = trusted ? step : span / 2;
      stepBefore = trusted ? lastStep : Math.abs(step);
      lastStep = Math.abs(step);
      previous = x;
      atPrevious = fx;
      // A step of at least a fraction of the tolerance carries the last iterate across the root.
      return x
          + Math.copySign(
              Math.max(
                  Math.abs(step),
                  Math.max(Math.ulp(x), Math.min(stopping.tolerance(), 1e-9) * Math.abs(x) / 4)),
              span);
    }
  }
}
