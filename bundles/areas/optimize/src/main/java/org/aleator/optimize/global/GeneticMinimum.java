package org.aleator.optimize.global;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.optimize.search.Genetic;
import org.osgi.service.component.annotations.Component;

/** {@link Genetic} over a box. */
@Component
@Algorithm(
    name = "genetic",
    summary = "A genetic algorithm on real coordinates",
    advice = "For many local minima, when the variables act somewhat apart",
    literature = "Holland (1975)")
public record GeneticMinimum(Genetic genetic) implements Minimizer {
  /** With the defaults. */
  public GeneticMinimum() {
    this(new Genetic());
  }

  @Override
  public Minimum minimize(MinimizationProblem problem, Run run) {
    BoxSpace box = new BoxSpace(problem);
    return box.answer(genetic.search(box, problem.objective()::value, run));
  }
}
