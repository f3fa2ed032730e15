package org.aleator.optimize.constraints;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.MinimizationProblem.Constraint;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.optimize.Progress;
import org.aleator.api.result.Status;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Digits;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.KarushKuhnTucker;
import org.aleator.optimize.iteration.IterationHistory;

/**
 * The outer loop of the constrained methods, with their common options. The inner problems go to
 * the minimiser in force.
 */
public record SequentialUnconstrained(
    @Option(value = "How nearly the constraints must hold", above = 0) double tolerance,
    @Option(value = "The most unconstrained problems", min = 1) int maxIterations,
    @Option(value = "The factor by which the penalty grows and the barrier shrinks", above = 1)
        double growth) {

  static final SequentialUnconstrained DEFAULT = new SequentialUnconstrained(1e-8, 60, 10);

  private static final int MOST_RESCALINGS = 8;
  private static final double GREATEST_WEIGHT = 1e18;

  /** What one constraint adds to the objective. */
  interface Term {
    /**
     * The term, given the constraint's value c, the weight w, which grows, and the last multiplier.
     */
    double value(Constraint constraint, double c, double w, double multiplier);

    /** Its slope by c, which estimates the multiplier. */
    double slope(Constraint constraint, double c, double w, double multiplier);
  }

  /**
   * A constraint whose values are all tiny holds to any tolerance. So the answer is judged by its
   * distance from the constraints, and if it is outside, they are put on the scale that they have
   * there.
   */
  Minimum minimize(MinimizationProblem problem, Term term, Run run) {
    if (problem.constraints().isEmpty()) {
      throw new InputException("This method is for constraints: give --subject-to.");
    }
    ScaledConstraints scaled = ScaledConstraints.at(problem, problem.start(), 1e-3, run);
    for (int round = 0; ; round++) {
      Minimum found = scaled.restore(sequence(scaled.problem(), term, run));
      if (!found.verdict().isOk() || !isOutside(problem, found.x(), run)) {
        return found;
      }
      if (round == MOST_RESCALINGS) {
        return new Minimum(
            found.x(),
            found.value(),
            Minimum.Sort.UNKNOWN,
            found.multipliers(),
            found.progress(),
            Verdict.notConverged(
                "A constraint is broken by little in its own units, but the point is still far from meeting it. Rescale it, or take its logarithm."));
      }
      scaled = ScaledConstraints.at(problem, found.x(), 1, run);
    }
  }

  private boolean isOutside(MinimizationProblem problem, double[] x, Run run) {
    return new KarushKuhnTucker(problem, x, run).infeasibility() > Math.max(1e-5, 1000 * tolerance);
  }

  private Minimum sequence(MinimizationProblem problem, Term term, Run run) {
    List<Constraint> constraints = problem.constraints();
    IterationHistory course = new IterationHistory(Stopping.of(tolerance, maxIterations), run);
    double[] x = problem.start();
    double[] multipliers = new double[constraints.size()];
    double[] gradient = new double[x.length];
    course.keep(x, problem.objective().gradient(x, gradient));
    Minimum.Sort sort = Minimum.Sort.UNKNOWN;
    double violation = Double.POSITIVE_INFINITY;
    for (double w =
            1
                / Math.max(
                    1e-12,
                    Math.min(1, Vectors.largest(gradient) > 0 ? Vectors.largest(gradient) : 1));
        course.next();
        w *= growth) {
      MeritFunction merit = new MeritFunction(problem, term, w, multipliers);
      Minimum inner = solve(merit, problem.from(x), run);
      course.count(inner.progress().evaluations());
      if (inner.verdict().status() == Status.UNDEFINED) {
        // A weak penalty may leave the inner problem unbounded when the whole is not.
        if (w > GREATEST_WEIGHT || inner.progress().iterations() == 0) {
          course.end(inner.verdict());
        }
        continue;
      }
      x = inner.x();
      sort = inner.point();
      multipliers = merit.multipliers(x);
      course.keep(x, problem.objective().value(x));
      violation = violation(constraints, x);
      if (violation <= tolerance
          && slack(constraints, x, multipliers)
              <= tolerance
                  * (IterationHistory.LEAST_SIZE + Math.abs(problem.objective().value(x)))) {
        boolean stalled = !inner.verdict().isOk() && sort == Minimum.Sort.UNKNOWN;
        course.end(stalled && merit.isStationary(x) ? Verdict.OK : inner.verdict());
      } else if (w > GREATEST_WEIGHT) {
        course.end(
            violation > Math.sqrt(tolerance)
                ? infeasible(violation)
                : Verdict.notConverged(
                    "The constraints could not be met to the tolerance. Loosen --tolerance."));
      }
    }
    return new Minimum(
        x, problem.objective().value(x), sort, multipliers, course.progress(), course.verdict());
  }

  private static Minimum solve(MultivariateFunction function, MinimizationProblem box, Run run) {
    MinimizationProblem inner =
        MinimizationProblem.of(function, box.start()).within(box.lower(), box.upper());
    return run.nested(
        own ->
            own.use(Minimizer.class, Arguments.of("tolerance", 1e-14).and("max-iterations", 5000))
                .minimize(inner, own),
        warning -> {});
  }

  private static Verdict infeasible(double violation) {
    return Verdict.undefined(
        "The constraints appear infeasible: at the nearest point found, one is still broken by "
            + Digits.brief(violation)
            + ".");
  }

  private static double violation(List<Constraint> constraints, double[] x) {
    return constraints.stream()
        .mapToDouble(c -> c.equality() ? Math.abs(c.g().value(x)) : Math.max(0, c.g().value(x)))
        .max()
        .orElse(0);
  }

  /**
   * How far the objective may be from its best, for inequalities that hold with room to spare yet
   * have a multiplier.
   */
  private static double slack(List<Constraint> constraints, double[] x, double[] multipliers) {
    return IntStream.range(0, multipliers.length)
        .filter(i -> !constraints.get(i).equality())
        .mapToDouble(i -> multipliers[i] * Math.max(0, -constraints.get(i).g().value(x)))
        .sum();
  }

  /**
   * As {@link #minimize}, from a start strictly inside the inequalities, which is looked for if
   * need be.
   */
  Minimum fromInside(MinimizationProblem problem, Term term, Run run) {
    List<Constraint> walls = problem.constraints().stream().filter(c -> !c.equality()).toList();
    double[] x = problem.start();
    for (double margin = 1; margin > 1e-12; margin /= 100) {
      double[] point = x;
      if (walls.stream().allMatch(wall -> wall.g().value(point) < 0)) {
        return minimize(problem.from(x), term, run);
      }
      MinimizationProblem anywhere =
          MinimizationProblem.of(
                  MultivariateFunction.withGradient(
                      (at, gradient) -> {
                        Arrays.fill(gradient, 0);
                        return 0;
                      }),
                  x)
              .subjectTo(walls);
      x =
          solve(
                  new MeritFunction(
                      anywhere,
                      AugmentedLagrangian.TERM,
                      1,
                      DoubleStream.iterate(margin, m -> m).limit(walls.size()).toArray()),
                  problem.from(x),
                  run)
              .x();
    }
    return new Minimum(
        x,
        problem.objective().value(x),
        Minimum.Sort.UNKNOWN,
        new double[problem.constraints().size()],
        new Progress(0, 0, List.of()),
        Verdict.undefined(
            "The constraints appear infeasible, or leave no room inside, which a barrier needs."));
  }
}
