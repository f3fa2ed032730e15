package org.aleator.optimize.global;

import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.optimize.search.Incumbent;
import org.osgi.service.component.annotations.Component;

/** The best of many uniform points. */
@Component
@Algorithm(
    name = "random-search",
    summary = "The best of many uniform points",
    advice = "A baseline, or a start for a local method")
public record RandomSearch(@Option(value = "The points to try", min = 1) long points)
    implements Minimizer {
  /** With the defaults. */
  public RandomSearch() {
    this(100_000);
  }

  @Override
  public Minimum minimize(MinimizationProblem problem, Run run) {
    BoxSpace box = new BoxSpace(problem).closed();
    Incumbent<double[]> tally = box.tally(run);
    for (long i = 0; i < points; i++) {
      tally.of(box.random(run.stream()));
    }
    return box.answer(tally.found());
  }
}
