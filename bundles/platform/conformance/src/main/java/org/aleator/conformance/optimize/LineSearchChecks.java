package org.aleator.conformance.optimize;

import org.aleator.api.Algorithm;
import org.aleator.api.Arguments;
import org.aleator.api.Run;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.optimize.LineSearch;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.osgi.service.component.annotations.Component;

/** It takes a quasi-Newton method down a curved valley, and along a bound. */
@Component
@Algorithm(name = "line-search", summary = "Takes BFGS down a curved valley, and along a bound")
public final class LineSearchChecks implements Conformance<LineSearch> {
  private static final MultivariateFunction VALLEY =
      MultivariateFunction.withGradient(
          (x, gradient) -> {
            double gap = x[1] - x[0] * x[0];
            gradient[0] = -40 * x[0] * gap - 2 * (1 - x[0]);
            gradient[1] = 20 * gap;
            return 10 * gap * gap + (1 - x[0]) * (1 - x[0]);
          });

  @Override
  public Class<LineSearch> kind() {
    return LineSearch.class;
  }

  @Override
  public void check(LineSearch search, Checks checks) {
    MinimizationProblem free = MinimizationProblem.of(VALLEY, -1.2, 1);
    checks.known("a valley", run -> Checks.near("the minimum", least(search, free, run), 0, 1e-10));
    checks.known(
        "a bound",
        run ->
            Checks.near(
                "the minimum",
                least(search, free.within(new double[] {-2, -2}, new double[] {0.5, 2}), run),
                0.25,
                1e-8));
  }

  private static double least(LineSearch search, MinimizationProblem problem, Run run) {
    return run.use(Minimizer.class, "bfgs", Arguments.of("line-search", search))
        .minimize(problem, run)
        .value();
  }
}
