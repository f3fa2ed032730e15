package org.aleator.mcmc.approximate;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.mcmc.Approximation;
import org.aleator.api.mcmc.Approximator;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.mcmc.metrics.CholeskyMetric;
import org.aleator.mcmc.sampling.PathfinderStart;
import org.aleator.numerical.Curvature;
import org.osgi.service.component.annotations.Component;

/**
 * The normal law at the mode of the unconstrained scale, whose precision is the curvature there.
 */
@Component
@Algorithm(
    name = "laplace",
    summary = "The normal law that fits at the mode, on the unconstrained scale",
    advice = "For many data and few parameters; a hierarchical model may have no mode",
    literature = "Tierney and Kadane (1986)")
public final class Laplace implements Approximator {
  private static final int MOST_COORDINATES = 3000;
  private static final int MOST_ITERATIONS = 2000;

  @Override
  public Approximation approximate(Problem problem, Run run) {
    ApproximateDraws draws = new ApproximateDraws(problem, run);
    int n = problem.target().coordinates().size();
    if (n > MOST_COORDINATES) {
      throw new InputException(
          "The Hessian of "
              + n
              + " coordinates is too large; the limit is "
              + MOST_COORDINATES
              + ". Use --method pathfinder.");
    }
    MultivariateFunction density = draws.density();
    double[] start = draws.start();
    if (problem.start().isEmpty()) {
      start =
          PathfinderStart.find(density, start, Pathfinder.TOLERANCE, run)
              .map(best -> best.law().mean())
              .filter(x -> Double.isFinite(density.value(x)))
              .orElse(start);
    }
    MultivariateFunction loss =
        MultivariateFunction.withGradient(
            (x, gradient) -> {
              run.checkpoint();
              double value = density.gradient(x, gradient);
              Vectors.scale(-1, gradient, 0, n);
              return -value;
            });
    Minimum mode =
        run.use(Minimizer.class, Arguments.of("max-iterations", MOST_ITERATIONS))
            .minimize(MinimizationProblem.of(loss, start), run);
    if (!mode.verdict().isOk()) {
      return draws.none(
          new Verdict(
              mode.verdict().status(),
              "No mode was found, so there is no Laplace approximation. Use --method pathfinder, or mcmc:sample."));
    }
    Optional<CholeskyMetric> covariance =
        Curvature.ofLoss(loss, mode.x())
            .flatMap(curvature -> CholeskyMetric.of(n, curvature.covariance().values()));
    if (covariance.isEmpty()) {
      return draws.none(
          Verdict.undefined(
              "The mode is flat in some direction, so there is no Laplace approximation. Give every parameter a prior, or use mcmc:sample."));
    }
    draws.addAlone(
        new NormalApproximation(mode.x(), covariance.get(), covariance.get().logRootDeterminant()));
    return draws.answer(
        false,
        Verdict.OK,
        "The posterior is not normal about its mode. Try --method pathfinder, or use mcmc:sample.");
  }
}
