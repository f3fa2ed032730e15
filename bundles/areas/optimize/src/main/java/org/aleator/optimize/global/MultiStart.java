package org.aleator.optimize.global;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.optimize.MultiStartMinimizer;
import org.aleator.api.optimize.Progress;
import org.aleator.numerical.OptimumJudge;
import org.osgi.service.component.annotations.Component;

/**
 * Runs any minimiser from the given start and from random ones, side by side, and keeps the best
 * valid answer.
 */
@Component(property = Kind.DEFAULT)
@Algorithm(name = "random", summary = "The given start, and others at random")
public final class MultiStart implements MultiStartMinimizer {
  @Override
  public Minimum minimize(MinimizationProblem problem, Minimizer method, int starts, Run run) {
    if (starts < 1) {
      throw new InputException("There must be at least one start, not " + starts + ".");
    }
    // Annealing has an option for its starts, with a default of its own.
    if (starts == 1 || method instanceof AnnealingMinimum) {
      return judged(method, problem, run);
    }
    BoxSpace box = new BoxSpace(problem.subjectTo(List.of()));
    List<Minimum> all = new ArrayList<>();
    run.blocks(
        starts,
        (k, own) -> judged(method, k == 0 ? problem : problem.from(box.random(own.stream())), own),
        all::add);
    Minimum best =
        Collections.min(
            all,
            Comparator.comparing((Minimum m) -> !m.verdict().isOk())
                .thenComparingDouble(Minimum::value));
    if (best.verdict().isOk()
        && problem.constraints().isEmpty()
        && all.stream()
            .anyMatch(
                other -> other.value() < best.value() - 1e-6 * (1 + Math.abs(best.value())))) {
      run.warn(
          "A start that did not converge reached a better value than this, so this optimum is only a local one.");
    }
    Progress work =
        new Progress(
            best.progress().iterations(),
            all.stream().mapToLong(m -> m.progress().evaluations()).sum(),
            best.progress().iterates());
    return new Minimum(
        best.x(), best.value(), best.point(), best.multipliers(), work, best.verdict());
  }

  private static Minimum judged(Minimizer method, MinimizationProblem problem, Run run) {
    return OptimumJudge.confirmed(method, problem, method.minimize(problem, run), run);
  }
}
