package org.aleator.conformance.optimize;

import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.function.VectorFunction;
import org.aleator.api.optimize.Root;
import org.aleator.api.optimize.RootFinder;
import org.aleator.api.optimize.RootProblem;
import org.osgi.service.component.annotations.Component;

/** A root finder finds Wallis's root, and reports none where there is none. */
@Component
@Algorithm(name = "root-finder", summary = "A known root, a system, and no root")
public final class RootFinderChecks implements Conformance<RootFinder> {
  private static final RootProblem WALLIS = RootProblem.between(x -> x * x * x - 2 * x - 5, 1.5, 3);

  @Override
  public Class<RootFinder> kind() {
    return RootFinder.class;
  }

  @Override
  public void check(RootFinder finder, Checks checks) {
    checks.known("a cubic", run -> found(finder.solve(WALLIS, run), 2.0945514815423265));
    checks.known(
        "a system",
        run ->
            found(
                finder.solve(
                    RootProblem.near(
                        VectorFunction.of(
                            2,
                            (x, f) -> {
                              f[0] = 4 * x[0] + x[1] * x[1] - 8;
                              f[1] = Math.sin(x[0] - 1) + 5 * x[1] - 10;
                            }),
                        0.5,
                        1.5),
                    run),
                1));
    checks.deterministic("same bits", run -> finder.solve(WALLIS, run));
    checks.cancellable("a cubic", run -> finder.solve(WALLIS, run));
    checks.refuses("no root", run -> finder.solve(RootProblem.between(x -> x * x + 1, -1, 2), run));
    checks.refuses(
        "a pole", run -> finder.solve(RootProblem.between(x -> 1 / (x - 0.3), 0, 1), run));
  }

  private static void found(Root root, double first) {
    Checks.require(root.verdict().isOk(), root.verdict().reason());
    Checks.near("the root", root.x()[0], first, 1e-8);
  }
}
