package org.aleator.mcmc.approximate;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.mcmc.Approximation;
import org.aleator.api.mcmc.Approximator;
import org.aleator.api.mcmc.Metric;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.mcmc.sampling.PathfinderStart;
import org.osgi.service.component.annotations.Component;

/**
 * Automatic differentiation variational inference: stochastic gradient ascent of the evidence lower
 * bound. It runs in epochs that double in length while the step shrinks, and stops when the
 * averages of two epochs agree. It starts from Pathfinder's law and measures its steps by that, so
 * the parameters' units do not matter.
 */
@Component
@Algorithm(
    name = "advi",
    summary = "The normal law of the greatest evidence lower bound, by stochastic gradients",
    advice = "For very many parameters; without --full-rank it understates correlated spreads",
    literature = "Kucukelbir, Tran, Ranganath, Gelman and Blei (2017)")
public record Advi(
    @Option("Learn a full covariance, and not only variances") boolean fullRank,
    @Option(
            value = "The change between epochs at which it stops, in standard deviations",
            above = 0)
        double tolerance,
    @Option(value = "The most steps", min = 1) int maxIterations)
    implements Approximator {
  private static final int FIRST_EPOCH = 100;
  private static final int DRAWS_A_STEP = 4;
  private static final double FIRST_STEP = 0.1;
  private static final double MEMORY = 0.98;
  private static final double LONGEST_MOVE = 5;

  /** With the defaults. */
  public Advi() {
    this(false, 0.02, 50_000);
  }

  @Override
  public Approximation approximate(Problem problem, Run run) {
    ApproximateDraws draws = new ApproximateDraws(problem, run);
    double[] start = draws.start();
    Optional<QuasiNewtonPath.Candidate> first =
        problem.start().isEmpty()
            ? PathfinderStart.find(draws.density(), start, Pathfinder.TOLERANCE, run)
            : PathfinderStart.path(draws.density(), start, Pathfinder.TOLERANCE, run);
    VariationalFamily family =
        VariationalFamily.of(
            first
                .map(QuasiNewtonPath.Candidate::law)
                .orElse(new NormalApproximation(start, Metric.unit(start.length), 0)),
            fullRank);
    double step = FIRST_STEP / (fullRank ? Math.sqrt(start.length) : 1);
    boolean settled = false;
    for (long taken = 0, length = FIRST_EPOCH;
        taken < maxIterations && !settled;
        taken += length, length *= 2) {
      double[] change =
          epoch(family, draws.density(), step, (int) Math.min(length, maxIterations - taken), run);
      family = family.about(change);
      settled =
          taken > 0
              && taken + length <= maxIterations
              && Vectors.norm(change) / Math.sqrt(change.length) < tolerance
              && Vectors.largest(change) < 5 * tolerance;
      step /= Math.sqrt(2);
    }
    draws.addAlone(family.law(new double[family.size()]));
    return draws.answer(
        false,
        settled
            ? Verdict.OK
            : Verdict.notConverged(
                "The variational parameters were still moving after "
                    + maxIterations
                    + " steps. Raise --max-iterations, or use mcmc:sample."),
        fullRank ? "Use mcmc:sample." : "Try --full-rank, or use mcmc:sample.");
  }

  /**
   * Moves the parameters from 0, and returns their average. Each step is scaled by earlier
   * gradients alone, since its own would bias it.
   */
  private static double[] epoch(
      VariationalFamily family, MultivariateFunction density, double step, int length, Run run) {
    double[] now = new double[family.size()];
    double[] squares = new double[now.length];
    double[] average = new double[now.length];
    double weight = 0;
    for (int t = 0; t < length; t++) {
      run.checkpoint();
      double[] gradient = family.gradient(density, now, DRAWS_A_STEP, run.stream());
      for (int i = 0; i < now.length; i++) {
        if (squares[i] > 0) {
          now[i] +=
              step
                  * Math.max(
                      -LONGEST_MOVE,
                      Math.min(LONGEST_MOVE, gradient[i] / Math.sqrt(squares[i] / weight)));
        }
        squares[i] = MEMORY * squares[i] + gradient[i] * gradient[i];
        average[i] += now[i] / length;
      }
      weight = MEMORY * weight + 1;
    }
    return average;
  }
}
