package org.aleator.optimize.direct;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.numerical.NelderMeadSimplex;
import org.aleator.numerical.NelderMeadSimplex.Vertex;
import org.aleator.numerical.OptimumJudge;
import org.aleator.optimize.iteration.IterationHistory;
import org.aleator.optimize.iteration.Objective;
import org.osgi.service.component.annotations.Component;

/**
 * Reflects, expands and contracts a simplex, with Gao and Han's factors for its dimension. It is
 * rebuilt until that gains nothing.
 */
@Component
@Algorithm(
    name = "nelder-mead",
    summary = "A simplex that tumbles downhill",
    advice = "For a few variables and a rough objective",
    literature = "Nelder and Mead (1965); Gao and Han (2012)")
public record NelderMead(Stopping stopping) implements Minimizer {
  /**
   * A simplex that collapses short of the minimum is rebuilt at a lower point at most this often.
   */
  private static final int MOST_ESCAPES = 100;

  /** With the defaults. */
  public NelderMead() {
    this(Stopping.of(1e-9, 100_000));
  }

  @Override
  public Minimum minimize(MinimizationProblem problem, Run run) {
    Objective objective = new Objective(problem, stopping, run);
    IterationHistory course = objective.course();
    Vertex built = new Vertex(problem.start(), objective.value(problem.start()));
    objective.visit(built.x(), built.f());
    NelderMeadSimplex simplex = around(built, objective);
    int escapes = 0;
    while (course.next()) {
      simplex.step();
      Vertex best = simplex.best();
      double spread = simplex.spread();
      if (!objective.visit(best.x(), best.f())
          || !simplex.vertices().stream()
              .allMatch(vertex -> course.isMet(vertex.x(), best.x(), spread))) {
        continue;
      }
      if (best.f() >= built.f() - 1e-12 * Math.abs(built.f())
          || course.isMet(built.x(), best.x(), built.f() - best.f())) {
        OptimumJudge.Finding finding =
            objective.judged(best.x(), best.f(), objective.expectedAccuracy(), run);
        if (finding.lower().isEmpty() || ++escapes > MOST_ESCAPES) {
          return new Minimum(
              best.x(),
              best.f(),
              finding.sort(),
              new double[0],
              course.progress(),
              finding.verdict());
        }
        built = new Vertex(finding.lower().get(), objective.value(finding.lower().get()));
      } else {
        built = best;
      }
      simplex = around(built, objective);
    }
    return objective.answer(simplex.best().x(), simplex.best().f());
  }

  private static NelderMeadSimplex around(Vertex corner, Objective objective) {
    double[] x = corner.x();
    double[] edges = new double[x.length];
    Arrays.setAll(
        edges,
        i -> (x[i] >= objective.problem().upper()[i] ? -0.1 : 0.1) * Math.max(Math.abs(x[i]), 0.1));
    return new NelderMeadSimplex(
        corner,
        edges,
        point -> {
          objective.clamp(point);
          return new Vertex(point, objective.value(point));
        });
  }
}
