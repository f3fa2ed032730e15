package org.aleator.optimize.stepping;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.optimize.SampledObjective;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.optimize.iteration.IterationHistory;
import org.aleator.optimize.iteration.Objective;

/** The loop of the methods whose steps follow a schedule, with their common options. */
public record ScheduledDescent(
    @Option(
            value =
                "The first step's factor; without it, one over the greatest curvature at the start",
            above = 0)
        Optional<Double> step,
    @Option("How the factor shrinks at step k: not at all, as 1/sqrt(k), as k^-0.75, or as 1/k")
        Schedule schedule,
    Stopping stopping) {

  /** A noisy or rough method is held to this relative accuracy. */
  private static final double ROUGH = 0.02;

  /** How the factor shrinks. */
  public enum Schedule {
    CONSTANT(0),
    SQRT(0.5),
    POWER(0.75),
    HARMONIC(1);

    private final double exponent;

    Schedule(double exponent) {
      this.exponent = exponent;
    }
  }

  /** Which point is the answer. */
  enum Answer {
    /** The last, once the steps are small. */
    LAST,
    /** The best seen, after all the iterations. */
    BEST,
    /** The mean of the second half of all the iterations; Polyak and Ruppert's average. */
    AVERAGE
  }

  /**
   * A method's move from the current point, given the one before, the step's factor and its number
   * from 1.
   */
  @FunctionalInterface
  interface Move {
    double[] from(double[] x, double[] before, double factor, int k);
  }

  static ScheduledDescent of(Schedule schedule, int iterations) {
    return new ScheduledDescent(Optional.empty(), schedule, Stopping.of(1e-11, iterations));
  }

  Minimum minimize(
      MinimizationProblem problem, Answer answer, Function<Objective, Move> method, Run run) {
    Objective objective = new Objective(problem, stopping, run);
    IterationHistory course = objective.course();
    Move move = method.apply(objective);
    double[] x = problem.start();
    double[] before = x;
    double[] kept = x;
    double least = objective.value(x);
    boolean going = objective.visit(x, least);
    double first =
        step.orElseGet(
            () ->
                answer == Answer.BEST
                    ? 0.3 * (1 + Vectors.largest(problem.start()))
                    : (answer == Answer.LAST ? 1 : 0.2) / curvature(objective));
    // An average's steps shrink only after a while, so that a long way to the optimum can be
    // covered.
    double patience =
        answer == Answer.AVERAGE && step.isEmpty() ? stopping.maxIterations() / 100.0 + 1 : 1;
    while (course.next()) {
      int k = course.steps();
      double[] next =
          objective.along(
              x,
              1,
              move.from(x, before, first / Math.pow(1 + (k - 1) / patience, schedule.exponent), k));
      int averaged = k - stopping.maxIterations() / 2;
      // The whole objective is what a stochastic method is meant to spare, so it is looked at
      // seldom.
      if (answer != Answer.AVERAGE
          || Integer.bitCount(k) == 1
          || !Double.isFinite(Vectors.largest(next))) {
        double f = objective.value(next);
        going =
            objective.visit(
                next, f > least && !(Vectors.largest(next) < 1e25) ? Double.POSITIVE_INFINITY : f);
        kept = answer == Answer.LAST || (answer == Answer.BEST && f < least) ? next : kept;
        least = Math.min(least, f);
      }
      kept =
          answer == Answer.AVERAGE
              ? Vectors.plus(kept, 1.0 / Math.max(1, averaged), Vectors.plus(next, -1, kept))
              : kept;
      boolean small =
          answer != Answer.AVERAGE
              && course.isMet(
                  x,
                  next,
                  stopping.stop() == Stopping.Rule.RESIDUAL
                      ? Vectors.largest(objective.at(next).g())
                      : 0)
              && course.isMet(before, x, 0);
      if (going && (small || (answer != Answer.LAST && k == stopping.maxIterations()))) {
        course.end(Verdict.OK);
      }
      before = x;
      x = next;
    }
    return objective.examined(
        kept,
        objective.value(kept),
        answer == Answer.LAST ? objective.expectedAccuracy() : ROUGH,
        run);
  }

  /** The greatest curvature at the start, by the power method on differences of the gradient. */
  private static double curvature(Objective objective) {
    Objective.At at = objective.at(objective.problem().start());
    double reach = 1 + Vectors.largest(at.x());
    double[] v = IntStream.range(0, at.x().length).mapToDouble(i -> 1 / (1 + 0.618 * i)).toArray();
    double greatest = 0;
    for (int i = 0; i < 20; i++) {
      double[] change =
          Vectors.plus(
              objective.at(Vectors.plus(at.x(), 1e-4 * reach / Vectors.norm(v), v)).g(),
              -1,
              at.g());
      if (!(Vectors.largest(change) > 0 && Double.isFinite(Vectors.largest(change)))) {
        break;
      }
      v = change;
      greatest = Vectors.norm(v) / (1e-4 * reach);
    }
    double bound = Math.max(greatest, Vectors.largest(at.g()) / reach);
    return bound > 0 ? bound : 1;
  }

  /** So many terms of a sampled objective; any other objective is its own sample. */
  static MultivariateFunction sample(Objective objective, int terms, Run run) {
    objective.course().count(1);
    MultivariateFunction whole = objective.problem().objective();
    return whole instanceof SampledObjective sampled ? sampled.sample(terms, run.stream()) : whole;
  }

  /** A move against the gradient of a sample. */
  static Move againstSample(Objective objective, int terms, Run run) {
    return (x, before, factor, k) -> {
      double[] gradient = new double[x.length];
      sample(objective, terms, run).gradient(x, gradient);
      return Vectors.scaled(-factor, gradient);
    };
  }
}
