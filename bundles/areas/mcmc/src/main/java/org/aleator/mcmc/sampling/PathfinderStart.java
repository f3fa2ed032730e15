package org.aleator.mcmc.sampling;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.kernels.Vectors;
import org.aleator.mcmc.approximate.NormalApproximation;
import org.aleator.mcmc.approximate.QuasiNewtonPath;
import org.aleator.mcmc.tuning.AdaptedChain;

/**
 * Moves a chain from its random start to a draw of Pathfinder's approximation. A random start may
 * lie in the basin of a minor mode, or on a ridge so narrow that no warm-up leaves it. So a few
 * more paths are run from other starts, and one of those is taken if it finds far more mass. Modes
 * of comparable mass keep their chains, and R-hat still shows them.
 */
final class PathfinderStart {
  /** The other paths start within these distances of 0. */
  private static final double[] RADII = {2, 0.7, 0.2};

  /** The gap between two evidence lower bounds beyond which the lesser is given up. */
  private static final double NEGLIGIBLE = 15;

  private static final int ITERATIONS = 100;
  private static final double TOLERANCE = 0.01;
  private static final int DRAWS = 3;
  private static final double SPACING = 2;

  private PathfinderStart() {}

  /** The chain stays where it is if no path gives a draw inside the support. */
  static void move(AdaptedChain chain, MultivariateFunction density, Run run) {
    Optional<QuasiNewtonPath.Candidate> chosen = path(density, chain.position(), run);
    double bar = chosen.map(own -> own.elbo() + NEGLIGIBLE).orElse(Double.NEGATIVE_INFINITY);
    double[] x = new double[chain.position().length];
    for (double radius : RADII) {
      Arrays.setAll(x, i -> radius * (2 * run.stream().uniform() - 1));
      Optional<QuasiNewtonPath.Candidate> other = path(density, x, run);
      if (other.isPresent() && other.get().elbo() > bar) {
        chosen = other;
        bar = other.get().elbo() + NEGLIGIBLE;
      }
    }
    for (int i = 0; chosen.isPresent() && i < DRAWS; i++) {
      NormalApproximation law = chosen.get().law();
      double own = law.draw(run.stream(), x);
      double[] gradient = new double[x.length];
      double there = density.gradient(x, gradient);
      if (there - own > chosen.get().elbo() - NEGLIGIBLE - x.length
          && Double.isFinite(there + Vectors.norm(gradient))) {
        chain.begin(x, law.covariance(), run);
        return;
      }
    }
  }

  private static Optional<QuasiNewtonPath.Candidate> path(
      MultivariateFunction density, double[] start, Run run) {
    return new QuasiNewtonPath(density, start).best(ITERATIONS, TOLERANCE, DRAWS, SPACING, run);
  }
}
