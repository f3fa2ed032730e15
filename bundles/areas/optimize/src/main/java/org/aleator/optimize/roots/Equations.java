package org.aleator.optimize.roots;

import java.util.Optional;
import java.util.function.Function;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.optimize.Root;
import org.aleator.api.optimize.RootProblem;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.RootJudge;
import org.aleator.optimize.iteration.IterationHistory;
import org.aleator.optimize.iteration.SquareMatrices;

/** A root problem under way: evaluates, counts, and checks that the end is a root. */
final class Equations {
  static final Stopping STOPPING = Stopping.of(1e-13, 2000);

  /** Enough halvings to reach the least double. */
  private static final int MOST_REFINEMENTS = 1100;

  final IterationHistory course;
  final int size;
  private final RootProblem problem;
  private int refinements;
  private double firstResidual = Double.NaN;

  /** A point, with the equations' values there. */
  record At(double[] x, double[] f) {
    double residual() {
      return Vectors.largest(f);
    }
  }

  /** A method's rule for the next iterate. None, if it has ended the course. */
  @FunctionalInterface
  interface Step {
    Optional<At> from(At current);
  }

  Equations(RootProblem problem, Stopping stopping, Run run) {
    this.problem = problem;
    this.course = new IterationHistory(stopping, run);
    this.size = problem.start().length;
  }

  Equations single() {
    if (size > 1) {
      throw new InputException(
          "This method solves one equation, not a system. Use newton, broyden or secant.");
    }
    return this;
  }

  RootProblem problem() {
    return problem;
  }

  At at(double... x) {
    double[] f = new double[size];
    course.count(1);
    problem.function().value(x, f);
    return new At(x, f);
  }

  double value(double x) {
    return at(x).f()[0];
  }

  double[] jacobian(double[] x) {
    double[] jacobian = new double[size * size];
    problem.function().jacobian(x, jacobian);
    return jacobian;
  }

  /** A point near the start, moved in one coordinate, for methods that need several to begin. */
  At beside(At start, int coordinate, double share) {
    double[] d = new double[size];
    double length = Math.abs(start.x()[coordinate]);
    d[coordinate] = share * (length > 0 && length < 1e-6 ? length : length + 0.1);
    At ahead = at(Vectors.plus(start.x(), 1, d));
    return Double.isFinite(ahead.residual()) ? ahead : at(Vectors.plus(start.x(), -1, d));
  }

  /**
   * Takes the step, halved until the equations are defined and, if asked, until they are nearer to
   * zero.
   */
  Optional<At> move(At from, double[] step, boolean mustImprove) {
    double before = Vectors.dot(from.f(), from.f());
    for (double t = 1; t > 1e-18; t /= 2) {
      At to = at(Vectors.plus(from.x(), t, step));
      boolean better =
          !mustImprove
              || to.residual() < from.residual()
              || Vectors.dot(to.f(), to.f()) < before
              || course.isMet(from.x(), to.x(), to.residual());
      if (Double.isFinite(to.residual()) && Double.isFinite(Vectors.largest(to.x())) && better) {
        return Optional.of(to);
      }
    }
    return stop("The iteration diverged, or left the function's domain. Begin nearer to a root.");
  }

  /** The zero of the linear model with this matrix, reached as {@link #move} does. */
  Optional<At> solveModel(At from, double[] matrix, double damping, boolean mustImprove, Run run) {
    return SquareMatrices.solve(matrix, from.f(), run)
        .map(step -> move(from, Vectors.scaled(-damping, step), mustImprove))
        .orElseGet(
            () ->
                stop(
                    "The slope is zero or the Jacobian is singular at an iterate, so no step can be taken. There may be no root nearby."));
  }

  Optional<At> stop(String reason) {
    course.end(Verdict.notConverged(reason));
    return Optional.empty();
  }

  /** Runs a method that needs no bracket. */
  Root iterate(Function<At, Step> method) {
    At current = at(problem.start());
    visit(current);
    if (!Double.isFinite(current.residual())) {
      course.end(
          Verdict.undefined(
              "The function is NaN or infinite at the start. Begin inside its domain."));
      return answer(current);
    }
    Step step = method.apply(current);
    while (course.next()) {
      At next = step.from(current).orElse(null);
      if (next != null) {
        visit(next);
        if (course.isMet(current.x(), next.x(), next.residual())
            && !(next.residual() < 0.9 * current.residual()
                && isUnresolved(current.x(), next.x()))) {
          course.end(Verdict.OK);
        }
        current = next;
      }
    }
    return answer(current);
  }

  /** Keeps an iterate; an exact zero ends the iteration. */
  void visit(At point) {
    course.keep(point.x(), size == 1 ? point.f()[0] : point.residual());
    firstResidual = Double.isNaN(firstResidual) ? point.residual() : firstResidual;
    if (point.residual() == 0) {
      course.end(Verdict.OK);
    }
  }

  Root answer(At end) {
    Verdict verdict = course.verdict();
    if (verdict.isOk()) {
      RootJudge judge = new RootJudge(problem, end.x(), end.residual());
      verdict = judge.examine(course.stopping(), firstResidual);
      course.count(judge.evaluations());
    }
    return new Root(end.x(), end.residual(), course.progress(), verdict);
  }

  /**
   * Whether a step that meets the guarded rule leaves a tiny root, such as 1e-18, without its
   * digits. The guard is there for a root at zero, so zero is tried.
   */
  boolean isUnresolved(double[] from, double[] to) {
    Stopping stopping = course.stopping();
    double share = Math.max(stopping.tolerance(), 1e-10);
    double[] zeroed = to.clone();
    boolean tiny = false;
    for (int i = 0; i < size && stopping.stop() == Stopping.Rule.GUARDED; i++) {
      if (Math.abs(to[i] - from[i]) > 10 * share * Math.abs(to[i])) {
        tiny = true;
        zeroed[i] = 0;
      }
    }
    return tiny && ++refinements <= MOST_REFINEMENTS && at(zeroed).residual() != 0;
  }
}
