package org.aleator.numerical;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.optimize.Root;
import org.aleator.api.optimize.RootFinder;
import org.aleator.api.optimize.RootProblem;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;

/**
 * Tells whether the point at which a method stopped is a root. At a root the function is much
 * smaller than a little way off. At a pole, a jump or a stall it is not.
 */
public final class RootJudge {
  private final RootProblem problem;
  private final double[] x;
  private final double residual;
  private long evaluations;

  /** For a point, and the largest absolute value of the equations there. */
  public RootJudge(RootProblem problem, double[] x, double residual) {
    this.problem = problem;
    this.x = x;
    this.residual = residual;
  }

  /**
   * A method's answer, unless it is judged to be no root. The platform's own methods have asked
   * already.
   */
  public static Root confirmed(RootFinder method, RootProblem problem, Root claimed) {
    if (!claimed.verdict().isOk() || OptimumJudge.hasAsked(method)) {
      return claimed;
    }
    if (claimed.x().length != problem.start().length) {
      return new Root(
          problem.start(),
          Double.NaN,
          claimed.progress(),
          Verdict.failed("The method gave a point of the wrong size."));
    }
    double residual = residualAt(problem, claimed.x());
    Verdict verdict =
        new RootJudge(problem, claimed.x(), residual)
            .examine(Stopping.of(1e-5, 1), residualAt(problem, problem.start()));
    return new Root(claimed.x(), residual, claimed.progress(), verdict);
  }

  private static double residualAt(RootProblem problem, double[] at) {
    double[] f = new double[at.length];
    problem.function().value(at, f);
    return Vectors.largest(f);
  }

  /** What the judgement cost. */
  public long evaluations() {
    return evaluations;
  }

  /** To the accuracy that the rule should have brought, from a start with this residual. */
  public Verdict examine(Stopping stopping, double firstResidual) {
    if (problem.bracket().isPresent() && !problem.bracket().get().contains(x[0])) {
      return Verdict.notConverged(
          "The method left the bracket, and ended at " + x[0] + ". Use brent, which cannot.");
    }
    if (residual == 0) {
      return DoubleStream.of(nearby(0.01, 1), nearby(-0.01, 1)).allMatch(size -> size < 1e-305)
          ? Verdict.notConverged(
              "The function is zero all round this point, perhaps by underflow, so it is not an isolated root.")
          : Verdict.OK;
    }
    double share = Math.max(1e-7, 100 * stopping.tolerance());
    double floor = stopping.stop() == Stopping.Rule.ABSOLUTE ? 1 : Neighborhood.LEAST_SIZE;
    double around = least(share, floor);
    if (stopping.stop() == Stopping.Rule.RESIDUAL
        || residual < 1e-12 * Math.min(1, firstResidual)) {
      return Verdict.OK;
    }
    if (stopping.stop() != Stopping.Rule.ABSOLUTE && Vectors.largest(x) < floor / 100) {
      // The guard's step dwarfs a tiny point, which must be a root on its own scale or stand for
      // zero.
      if (residual < least(share, 0) / 2 || (residual < around / 2 && standsForZero())) {
        return Verdict.OK;
      }
    } else if (residual < around / 2) {
      return Verdict.OK;
    }
    return residual > 2 * around
        ? Verdict.undefined("The function has a pole at " + x[0] + ", not a root.")
        : Verdict.notConverged(
            "The iteration ended where the function is "
                + residual
                + ", which is a jump or a stall, not a root.");
  }

  /**
   * Whether zero is a root, or the function is too coarse to tell this point from its neighbours.
   */
  private boolean standsForZero() {
    evaluations++;
    return residualAt(problem, new double[x.length]) == 0 || least(1e-3, 0) == residual;
  }

  /** The smaller residual to either side, where the function is defined there. */
  private double least(double share, double floor) {
    return DoubleStream.of(nearby(share, floor), nearby(-share, floor))
        .filter(Double::isFinite)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private double nearby(double share, double floor) {
    evaluations++;
    return residualAt(
        problem,
        IntStream.range(0, x.length)
            .mapToDouble(i -> x[i] + share * (Math.abs(x[i]) + floor) / (1 + 0.618 * i))
            .toArray());
  }
}
