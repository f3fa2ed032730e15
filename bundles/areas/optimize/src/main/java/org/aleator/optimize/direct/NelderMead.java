package org.aleator.optimize.direct;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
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
  /** With the defaults. */
  public NelderMead() {
    this(Stopping.of(1e-9, 100_000));
  }

  private record Vertex(double[] x, double f) {}

  @Override
  public Minimum minimize(MinimizationProblem problem, Run run) {
    Objective objective = new Objective(problem, stopping, run);
    IterationHistory course = objective.course();
    Vertex built = new Vertex(problem.start(), objective.value(problem.start()));
    objective.visit(built.x, built.f);
    List<Vertex> simplex = around(built, objective);
    while (course.next()) {
      step(simplex, objective);
      Vertex best = simplex.get(0);
      double spread = simplex.get(simplex.size() - 1).f - best.f;
      if (objective.visit(best.x, best.f)
          && simplex.stream().allMatch(vertex -> course.isMet(vertex.x, best.x, spread))) {
        if (best.f >= built.f - 1e-12 * Math.abs(built.f)
            || course.isMet(built.x, best.x, built.f - best.f)) {
          course.end(Verdict.OK);
        } else {
          built = best;
          simplex = around(best, objective);
        }
      }
    }
    return objective.examined(
        simplex.get(0).x, simplex.get(0).f, objective.expectedAccuracy(), run);
  }

  private static List<Vertex> around(Vertex corner, Objective objective) {
    List<Vertex> simplex = new ArrayList<>(List.of(corner));
    for (int i = 0; i < corner.x.length; i++) {
      double[] x = corner.x.clone();
      double edge = 0.1 * Math.max(Math.abs(x[i]), 0.1);
      x[i] += x[i] >= objective.problem().upper()[i] ? -edge : edge;
      objective.clamp(x);
      simplex.add(new Vertex(x, objective.value(x)));
    }
    simplex.sort(Comparator.comparingDouble(Vertex::f));
    return simplex;
  }

  private static void step(List<Vertex> simplex, Objective objective) {
    int n = simplex.size() - 1;
    double m = Math.max(2, n);
    Vertex worst = simplex.get(n);
    double[] centre = new double[n];
    simplex.subList(0, n).forEach(vertex -> Vectors.axpy(1.0 / n, vertex.x, 0, centre, 0, n));
    Vertex next = toward(centre, worst, -1, objective);
    if (next.f < simplex.get(0).f) {
      Vertex further = toward(centre, worst, -(1 + 2 / m), objective);
      next = further.f < next.f ? further : next;
    } else if (next.f >= simplex.get(n - 1).f) {
      Vertex nearer =
          toward(centre, worst, (next.f < worst.f ? -1 : 1) * (0.75 - 0.5 / m), objective);
      next = nearer.f < worst.f && nearer.f <= next.f ? nearer : worst;
    }
    if (next.f < worst.f) {
      simplex.set(n, next);
    } else {
      IntStream.rangeClosed(1, n)
          .forEach(
              i -> simplex.set(i, toward(simplex.get(0).x, simplex.get(i), 1 - 1 / m, objective)));
    }
    simplex.sort(Comparator.comparingDouble(Vertex::f));
  }

  private static Vertex toward(double[] from, Vertex to, double share, Objective objective) {
    double[] x = objective.along(from, share, Vectors.plus(to.x, -1, from));
    return new Vertex(x, objective.value(x));
  }
}
