package org.aleator.optimize.global;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.optimize.search.Annealing;
import org.aleator.optimize.search.GeometricCooling;
import org.osgi.service.component.annotations.Component;

/** {@link Annealing} over a box. */
@Component
@Algorithm(
    name = "annealing",
    summary = "Simulated annealing",
    advice = "The first choice for an objective with many local minima",
    literature = "Kirkpatrick, Gelatt and Vecchi (1983)")
public record AnnealingMinimum(Annealing annealing) implements Minimizer {
  /** With the defaults. */
  public AnnealingMinimum() {
    this(
        new Annealing(new GeometricCooling(), Optional.empty(), 1e-9, 150, Optional.empty(), 1, 4));
  }

  @Override
  public Minimum minimize(MinimizationProblem problem, Run run) {
    BoxSpace box = new BoxSpace(problem);
    return box.answer(annealing.search(box, problem.objective()::value, run));
  }
}
