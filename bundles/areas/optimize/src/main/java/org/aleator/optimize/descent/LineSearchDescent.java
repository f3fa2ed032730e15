package org.aleator.optimize.descent;

import java.util.function.Function;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.optimize.LineSearch;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimum;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.OptimumJudge;
import org.aleator.optimize.iteration.IterationHistory;
import org.aleator.optimize.iteration.Objective;

/** The loop of all the methods that search along a direction, with their common options. */
public record LineSearchDescent(
    @Option("How the length of a step is chosen") LineSearch lineSearch, Stopping stopping) {
  /** The defaults. */
  public static final LineSearchDescent DEFAULT =
      new LineSearchDescent(new WolfeSearch(), Stopping.of(1e-10, 50_000));

  /** A method that stalls is restarted, with its memory wiped, at most this often. */
  private static final int MOST_RESTARTS = 30;

  /**
   * Minimises. The slope at an accepted point is at most the given share of that at the line's
   * start.
   */
  public Minimum minimize(
      MinimizationProblem problem,
      double slopeShare,
      Function<Objective, Direction> method,
      Run run) {
    Objective objective = new Objective(problem, stopping, run);
    IterationHistory course = objective.course();
    Direction direction = method.apply(objective);
    DescentLine search = new DescentLine(objective, lineSearch, slopeShare);
    Objective.At at = objective.at(problem.start().clone());
    objective.visit(at.x(), at.f());
    double[] s = new double[at.x().length];
    double[] y = new double[s.length];
    int restarts = 0;
    double atRestart = Double.POSITIVE_INFINITY;
    while (course.next()) {
      Objective.At next = step(objective, at, direction, search);
      double[] gradient = objective.free(next, next.g());
      boolean settled =
          next.x() == at.x()
              || course.isMet(
                  at.x(),
                  next.x(),
                  stopping.stop() == Stopping.Rule.RESIDUAL ? Vectors.largest(gradient) : 0);
      if (next.x() != at.x()) {
        direction.learn(
            difference(next.x(), at.x(), s), objective.free(next, difference(next.g(), at.g(), y)));
        settled &= objective.visit(next.x(), next.f());
        objective.release(at);
      }
      at = next;
      if (settled) {
        OptimumJudge.Finding finding =
            objective.judged(at.x(), at.f(), objective.expectedAccuracy(), run);
        boolean decided = finding.sort() != Minimum.Sort.UNKNOWN || finding.verdict().isOk();
        if ((decided && finding.lower().isEmpty())
            || !(at.f() < atRestart)
            || ++restarts > MOST_RESTARTS) {
          return new Minimum(
              at.x(), at.f(), finding.sort(), new double[0], course.progress(), finding.verdict());
        }
        atRestart = at.f();
        at = finding.lower().map(objective::at).filter(Objective.At::isFinite).orElse(at);
        direction.reset(at);
        search.forget();
      }
    }
    return objective.answer(at.x(), at.f());
  }

  private static double[] difference(double[] to, double[] from, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = to[i] - from[i];
    }
    return out;
  }

  /**
   * The next point; the same one if no step along the direction, or straight downhill, is any good.
   */
  private static Objective.At step(
      Objective objective, Objective.At at, Direction direction, DescentLine search) {
    double[] gradient = objective.free(at, at.g());
    if (Vectors.largest(gradient) == 0) {
      return at;
    }
    double[] d = objective.free(at, direction.from(at, gradient));
    for (int i = 0; objective.isBounded() && i < d.length; i++) {
      boolean outward =
          d[i] < 0
              ? at.x()[i] <= objective.problem().lower()[i]
              : at.x()[i] >= objective.problem().upper()[i];
      d[i] = outward ? 0 : d[i];
    }
    if (Vectors.dot(d, gradient) < 0) {
      return search.along(at, d, direction.isScaled());
    }
    direction.reset(at);
    return search.along(at, Vectors.scaled(-1, gradient), false);
  }
}
