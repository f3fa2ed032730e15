package org.aleator.conformance.optimize;

import java.util.List;
import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.optimize.SampledObjective;
import org.aleator.api.rng.RandomStream;
import org.osgi.service.component.annotations.Component;

/**
 * A minimiser solves whichever it accepts of four easy problems, to an accuracy that a random
 * search too can reach.
 */
@Component
@Algorithm(
    name = "minimizer",
    summary = "Easy minima: in a box, of one variable, of a mean, and constrained")
public final class MinimizerChecks implements Conformance<Minimizer> {
  private static final MultivariateFunction BOWL =
      x -> Math.pow(x[0] - 1, 2) + 2 * Math.pow(x[1] + 0.5, 2) + 0.5 * (x[0] - 1) * (x[1] + 0.5);
  private static final MinimizationProblem BOXED =
      MinimizationProblem.of(BOWL, 0, 0).within(new double[] {-2, -2}, new double[] {2, 2});

  @Override
  public Class<Minimizer> kind() {
    return Minimizer.class;
  }

  /** The mean of (x - z)^2 for z normal about 1. */
  private static final class Noisy implements SampledObjective {
    @Override
    public double value(double[] x) {
      return (x[0] - 1) * (x[0] - 1) + 0.25;
    }

    @Override
    public MultivariateFunction sample(int terms, RandomStream stream) {
      double z = 1 + 0.5 * stream.normal() / Math.sqrt(terms);
      return x -> (x[0] - z) * (x[0] - z);
    }
  }

  @Override
  public void check(Minimizer minimizer, Checks checks) {
    MinimizationProblem line =
        MinimizationProblem.of(new Noisy(), 0.3).within(new double[] {-2}, new double[] {3});
    MinimizationProblem held =
        BOXED.subjectTo(List.of(new MinimizationProblem.Constraint(x -> x[0] - 0.5, false)));
    checks.known("a bowl in a box", run -> found(minimizer.minimize(BOXED, run), 1));
    checks.known("a mean of one variable", run -> found(minimizer.minimize(line, run), 1));
    checks.known("a constraint", run -> found(minimizer.minimize(held, run), 0.5));
    for (MinimizationProblem problem : List.of(line, held)) {
      checks.deterministic("same bits", run -> minimizer.minimize(problem, run));
      checks.cancellable("cancelled", run -> minimizer.minimize(problem, run));
    }
    checks.refuses(
        "always NaN",
        run ->
            minimizer.minimize(
                MinimizationProblem.of(x -> Double.NaN, 0.5)
                    .within(new double[] {0}, new double[] {1}),
                run));
  }

  private static void found(Minimum minimum, double first) {
    Checks.require(minimum.verdict().isOk(), minimum.verdict().reason());
    Checks.near("the first coordinate", minimum.x()[0], first, 0.03);
  }
}
