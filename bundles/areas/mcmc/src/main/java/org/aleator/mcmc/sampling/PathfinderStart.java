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
public final class PathfinderStart {
  /** The other paths start within these distances of 0. */
  private static final double[] RADII = {2, 0.7, 0.2};

  /** The gap between two evidence lower bounds beyond which the lesser is given up. */
  private static final double NEGLIGIBLE = 15;

  /**
   * Under this log density, rounding swamps the changes of energy by which a step size is tuned.
   */
  private static final double HOPELESS = -1e13;

  private static final int ITERATIONS = 100;
  private static final double TOLERANCE = 0.01;
  private static final int DRAWS = 3;
  private static final double SPACING = 2;

  private PathfinderStart() {}

  /**
   * The best approximation from this start or, if that is far worse, from another. A path ends when
   * its next step promises less than the tolerance.
   */
  public static Optional<QuasiNewtonPath.Candidate> find(
      MultivariateFunction density, double[] start, double tolerance, Run run) {
    Optional<QuasiNewtonPath.Candidate> chosen = path(density, start, tolerance, run);
    double bar = chosen.map(own -> own.elbo() + NEGLIGIBLE).orElse(Double.NEGATIVE_INFINITY);
    double[] x = new double[start.length];
    for (double radius : RADII) {
      Arrays.setAll(x, i -> radius * (2 * run.stream().uniform() - 1));
      Optional<QuasiNewtonPath.Candidate> other = path(density, x, tolerance, run);
      if (other.isPresent() && other.get().elbo() > bar) {
        chosen = other;
        bar = other.get().elbo() + NEGLIGIBLE;
      }
    }
    return chosen;
  }

  /**
   * The chain stays at a start that the user gave, unless it is hopeless, and where no path gives a
   * draw inside the support.
   */
  static void move(AdaptedChain chain, MultivariateFunction density, boolean given, Run run) {
    if (given && chain.logDensity() > HOPELESS) {
      return;
    }
    Optional<QuasiNewtonPath.Candidate> chosen = find(density, chain.position(), TOLERANCE, run);
    double[] x = new double[chain.position().length];
    for (int i = 0; chosen.isPresent() && i < DRAWS; i++) {
      NormalApproximation law = chosen.get().law();
      double own = law.draw(run.stream(), x);
      double[] gradient = new double[x.length];
      double there = density.gradient(x, gradient);
      if (there - own > chosen.get().elbo() - NEGLIGIBLE - x.length
          && Double.isFinite(there + Vectors.norm(gradient))) {
        if (given) {
          run.warn(
              "The log density at --start is too low for a step size to be tuned, so a chain began at a draw of Pathfinder instead.");
        }
        chain.begin(x, law.covariance(), run);
        return;
      }
    }
  }

  /** The best approximation on one short path. */
  public static Optional<QuasiNewtonPath.Candidate> path(
      MultivariateFunction density, double[] start, double tolerance, Run run) {
    return new QuasiNewtonPath(density, start).best(ITERATIONS, tolerance, DRAWS, SPACING, run);
  }
}
