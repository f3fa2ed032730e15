package org.aleator.optimize.roots;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.optimize.Root;
import org.aleator.api.optimize.RootProblem;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.optimize.iteration.IterationHistory;
import org.aleator.optimize.iteration.SquareMatrices;

/** A root problem under way: evaluates, counts, and checks that the end is a root. */
final class Equations {
  static final Stopping STOPPING = Stopping.of(1e-13, 2000);

  final IterationHistory course;
  final int size;
  private final RootProblem problem;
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
    d[coordinate] = share * (Math.abs(start.x()[coordinate]) + 0.1);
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
        if (course.isMet(current.x(), next.x(), next.residual())) {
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
    Verdict verdict = course.verdict().isOk() ? examine(end) : course.verdict();
    return new Root(end.x(), end.residual(), course.progress(), verdict);
  }

  /**
   * At a root the function is much smaller than a little way off. At a pole, a jump or a stall it
   * is not.
   */
  private Verdict examine(At end) {
    Stopping stopping = course.stopping();
    if (problem.bracket().isPresent() && !problem.bracket().get().contains(end.x()[0])) {
      return Verdict.notConverged(
          "The method left the bracket, and ended at " + end.x()[0] + ". Use brent, which cannot.");
    }
    if (end.residual() == 0) {
      return DoubleStream.of(nearby(end, 0.01, 1), nearby(end, -0.01, 1))
              .allMatch(residual -> residual < 1e-305)
          ? Verdict.notConverged(
              "The function is zero all round this point, perhaps by underflow, so it is not an isolated root.")
          : Verdict.OK;
    }
    double share = Math.max(1e-7, 100 * stopping.tolerance());
    double floor = stopping.stop() == Stopping.Rule.ABSOLUTE ? 1 : IterationHistory.LEAST_SIZE;
    double around =
        DoubleStream.of(nearby(end, share, floor), nearby(end, -share, floor))
            .filter(Double::isFinite)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    if (stopping.stop() == Stopping.Rule.RESIDUAL
        || end.residual() < around / 2
        || (end.residual() < 1e-12 * Math.min(1, firstResidual))) {
      return Verdict.OK;
    }
    return end.residual() > 2 * around
        ? Verdict.undefined("The function has a pole at " + end.x()[0] + ", not a root.")
        : Verdict.notConverged(
            "The iteration ended where the function is "
                + end.residual()
                + ", which is a jump or a stall, not a root.");
  }

  private double nearby(At end, double share, double floor) {
    return at(IntStream.range(0, size)
            .mapToDouble(i -> end.x()[i] + share * (Math.abs(end.x()[i]) + floor) / (1 + 0.618 * i))
            .toArray())
        .residual();
  }
}
