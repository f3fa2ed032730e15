package org.aleator.optimize.iteration;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.OptimumJudge;

/** A minimisation under way: evaluates, counts, keeps to the bounds, and makes the answer. */
public final class Objective {
  /** A coordinate or a fall of this many times the start's size is taken to have no end. */
  private static final double RUNAWAY = 1e30;

  private final MinimizationProblem problem;
  private final IterationHistory course;
  private final boolean bounded;
  private final double reach;
  private final Deque<double[]> spare = new ArrayDeque<>();

  /** A point with its value and gradient. */
  public record At(double[] x, double f, double[] g) {
    /** Whether a method can go on from it. */
    public boolean isFinite() {
      return Double.isFinite(f);
    }
  }

  /** Refuses a problem that has constraints. */
  public Objective(MinimizationProblem problem, Stopping stopping, Run run) {
    if (!problem.constraints().isEmpty()) {
      throw new InputException(
          "This method takes no constraints. Use augmented-lagrangian, barrier, penalty or barrier-penalty.");
    }
    this.problem = problem;
    this.course = new IterationHistory(stopping, run);
    this.bounded =
        DoubleStream.concat(Arrays.stream(problem.lower()), Arrays.stream(problem.upper()))
            .anyMatch(Double::isFinite);
    this.reach = RUNAWAY * Math.max(1, Vectors.largest(problem.start()));
  }

  /** The problem. */
  public MinimizationProblem problem() {
    return problem;
  }

  /** The iteration. */
  public IterationHistory course() {
    return course;
  }

  /** The value; positive infinity outside the domain. */
  public double value(double[] x) {
    course.count(1);
    double f = problem.objective().value(x);
    return Double.isNaN(f) ? Double.POSITIVE_INFINITY : f;
  }

  /**
   * The value and the gradient. A point whose gradient is not finite counts as outside the domain.
   */
  public At at(double[] x) {
    course.count(1);
    double[] g = zeros();
    double f = problem.objective().gradient(x, g);
    if (bounded && Double.isFinite(f) && !Double.isFinite(Vectors.sum(g))) {
      // On a bound an infinite slope, as of sqrt(x) at 0, only says which way the variable is held.
      Arrays.setAll(g, i -> Double.isInfinite(g[i]) && isHeld(x, g, i) ? Math.signum(g[i]) : g[i]);
    }
    return new At(
        x,
        f == Double.NEGATIVE_INFINITY || (!Double.isNaN(f) && Double.isFinite(Vectors.sum(g)))
            ? f
            : Double.POSITIVE_INFINITY,
        g);
  }

  /** A vector of zeros. One that is in the cache already costs much less than a new one. */
  public double[] zeros() {
    if (spare.isEmpty()) {
      return new double[problem.start().length];
    }
    Arrays.fill(spare.element(), 0);
    return spare.pop();
  }

  /** Takes back the arrays of a point that nothing refers to any more. */
  public void release(At at) {
    spare.push(at.x());
    spare.push(at.g());
  }

  /** The Hessian. */
  public double[] hessian(double[] x) {
    double[] hessian = new double[Math.multiplyExact(x.length, x.length)];
    problem.objective().hessian(x, hessian);
    return hessian;
  }

  /** Moves the point inside the bounds, in place. Returns whether it was outside. */
  public boolean clamp(double[] x) {
    boolean moved = false;
    for (int i = 0; bounded && i < x.length; i++) {
      double inside = Math.max(problem.lower()[i], Math.min(problem.upper()[i], x[i]));
      moved |= inside != x[i];
      x[i] = inside;
    }
    return moved;
  }

  /** x + t d, inside the bounds. */
  public double[] along(double[] x, double t, double[] d) {
    double[] moved = Vectors.plus(x, t, d);
    clamp(moved);
    return moved;
  }

  /** Whether a variable is at a bound that a step against the slope would cross. */
  public boolean isHeld(double[] x, double[] slope, int i) {
    return bounded
        && ((x[i] <= problem.lower()[i] && slope[i] > 0)
            || (x[i] >= problem.upper()[i] && slope[i] < 0)
            || problem.lower()[i] == problem.upper()[i]);
  }

  /** The vector with zeros for the variables that are held at the point. */
  public double[] free(At at, double[] vector) {
    return !bounded
        ? vector
        : IntStream.range(0, vector.length)
            .mapToDouble(i -> isHeld(at.x(), at.g(), i) ? 0 : vector[i])
            .toArray();
  }

  /** Whether there are any bounds. */
  public boolean isBounded() {
    return bounded;
  }

  /**
   * Keeps an iterate, and ends the iteration if it shows that there is no minimum or no way to
   * begin. Returns whether it goes on.
   */
  public boolean visit(double[] x, double f) {
    course.keep(x, f);
    if (f == Double.POSITIVE_INFINITY) {
      course.end(
          course.steps() == 0
              ? Verdict.undefined(
                  "The objective or its gradient is NaN or infinite at the start. Begin inside its domain.")
              : Verdict.notConverged(
                  "The iteration diverged: the objective is not finite after "
                      + course.steps()
                      + " steps. Take a smaller --step."));
    } else if (f < -1e250 || Vectors.largest(x) > reach) {
      course.end(
          Verdict.undefined(
              "The objective appears unbounded, or has its best value at infinity: the iterates ran off without limit."));
    } else {
      return true;
    }
    return false;
  }

  /** The answer of a method that does not examine its last point. */
  public Minimum answer(double[] x, double f) {
    return new Minimum(
        x, f, Minimum.Sort.UNKNOWN, new double[0], course.progress(), course.verdict());
  }

  /** The answer, once the judge bears out that the point is a minimum to this relative accuracy. */
  public Minimum examined(double[] x, double f, double accuracy, Run run) {
    if (!course.verdict().isOk()) {
      return answer(x, f);
    }
    OptimumJudge.Finding finding = judged(x, f, accuracy, run);
    return new Minimum(x, f, finding.sort(), new double[0], course.progress(), finding.verdict());
  }

  /** What the judge finds at a point. Its evaluations are counted. */
  public OptimumJudge.Finding judged(double[] x, double f, double accuracy, Run run) {
    OptimumJudge.Finding finding = OptimumJudge.examine(problem, x, f, accuracy, run);
    course.count(finding.evaluations());
    return finding;
  }

  /** The relative accuracy that the stopping rule should have brought. */
  public double expectedAccuracy() {
    Stopping stopping = course.stopping();
    return stopping.stop() == Stopping.Rule.RESIDUAL
        ? Double.POSITIVE_INFINITY
        : Math.max(1e-4, 1000 * stopping.tolerance());
  }
}
