package org.aleator.optimize.direct;

import java.util.Set;
import java.util.stream.Stream;
import org.aleator.api.Run;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.optimize.Progress;
import org.aleator.numerical.OptimumJudge;

/**
 * Takes over where a method that follows slopes has stopped at a kink, if the user named no method.
 */
public final class KinkFallback {
  private static final int MOST_VARIABLES = 30;

  private KinkFallback() {}

  /** The answer of the simplex from that point on, if it is valid; otherwise the first answer. */
  public static Minimum finish(MinimizationProblem problem, Minimum first, Run run) {
    if (!Set.of(OptimumJudge.AT_A_KINK, OptimumJudge.STALLED).contains(first.verdict())
        || first.x().length > MOST_VARIABLES
        || !problem.constraints().isEmpty()) {
      return first;
    }
    Minimum second = run.use(Minimizer.class, "nelder-mead").minimize(problem.from(first.x()), run);
    if (!second.verdict().isOk()) {
      return first;
    }
    run.warn("The first method stalled, as it may at a kink, so nelder-mead finished the search.");
    Progress work =
        new Progress(
            first.progress().iterations() + second.progress().iterations(),
            first.progress().evaluations() + second.progress().evaluations(),
            Stream.concat(
                    first.progress().iterates().stream(),
                    second.progress().iterates().stream().skip(1))
                .toList());
    return new Minimum(
        second.x(), second.value(), second.point(), second.multipliers(), work, second.verdict());
  }
}
