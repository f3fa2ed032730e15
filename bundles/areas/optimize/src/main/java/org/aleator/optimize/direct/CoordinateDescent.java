package org.aleator.optimize.direct;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.result.Verdict;
import org.aleator.optimize.iteration.IterationHistory;
import org.aleator.optimize.iteration.Objective;
import org.osgi.service.component.annotations.Component;

/** Minimises along each axis in turn. */
@Component
@Algorithm(
    name = "coordinate-descent",
    summary = "Minimises over one variable at a time",
    advice = "When the variables hardly interact")
public record CoordinateDescent(Stopping stopping) implements Minimizer {
  /** With the defaults. */
  public CoordinateDescent() {
    this(Stopping.of(1e-9, 20_000));
  }

  @Override
  public Minimum minimize(MinimizationProblem problem, Run run) {
    Objective objective = new Objective(problem, stopping, run);
    IterationHistory course = objective.course();
    double[] x = problem.start().clone();
    double f = objective.value(x);
    objective.visit(x, f);
    while (course.next()) {
      double[] before = x.clone();
      double was = f;
      for (int i = 0; i < x.length; i++) {
        int axis = i;
        SectionSearch section =
            new SectionSearch(
                t -> {
                  x[axis] = t;
                  return objective.value(x);
                },
                x[i],
                problem.lower()[i],
                problem.upper()[i],
                false);
        boolean done = false;
        for (int step = 0; step < SectionSearch.STOPPING.maxIterations() && !done; step++) {
          done = section.narrow(SectionSearch.STOPPING, true);
        }
        x[i] = section.best();
        f = section.value();
      }
      if (objective.visit(x, f) && course.isMet(before, x, was - f)) {
        course.end(Verdict.OK);
      }
    }
    return objective.examined(x, f, objective.expectedAccuracy(), run);
  }
}
