package org.aleator.optimize.global;

import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.optimize.search.Incumbent;
import org.osgi.service.component.annotations.Component;

/** Takes a random step from the best point whenever that improves on it. */
@Component
@Algorithm(
    name = "random-walk",
    summary = "Random steps, kept when they improve",
    advice = "Needs nothing of the objective",
    literature = "Matyas (1965)")
public record RandomWalkMinimizer(@Option(value = "The points to try", min = 1) long points)
    implements Minimizer {
  /** With the defaults. */
  public RandomWalkMinimizer() {
    this(100_000);
  }

  @Override
  public Minimum minimize(MinimizationProblem problem, Run run) {
    BoxSpace box = new BoxSpace(problem);
    Incumbent<double[]> tally = box.tally(run);
    tally.of(problem.start());
    for (long i = 1; i < points; i++) {
      tally.of(box.neighbor(tally.best(), run.stream()));
    }
    return box.answer(tally.found());
  }
}
