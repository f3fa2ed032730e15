package org.aleator.mcmc.approximate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Approximation;
import org.aleator.api.mcmc.Approximator;
import org.aleator.api.result.Verdict;
import org.osgi.service.component.annotations.Component;

/**
 * Multi-path Pathfinder: the best normal law along each of several climbs, pooled and resampled by
 * importance.
 */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "pathfinder",
    summary = "Normal laws along paths of L-BFGS, resampled by importance",
    advice = "The first choice: quick, and it needs no mode",
    literature = "Zhang, Carpenter, Gelman and Vehtari (2022)")
public record Pathfinder(
    @Option(value = "The paths, each from a start of its own", min = 1, max = 100) int paths,
    @Option(value = "The most steps of a path", min = 1) int maxIterations)
    implements Approximator {
  private static final int ELBO_DRAWS = 25;
  static final double TOLERANCE = 1e-10;

  /** With the defaults. */
  public Pathfinder() {
    this(4, 1000);
  }

  @Override
  public Approximation approximate(Problem problem, Run run) {
    ApproximateDraws draws = new ApproximateDraws(problem, run);
    List<QuasiNewtonPath.Candidate> found = new ArrayList<>();
    for (int path = 0; path < paths; path++) {
      Optional<QuasiNewtonPath.Candidate> best =
          new QuasiNewtonPath(draws.density(), draws.start())
              .best(maxIterations, TOLERANCE, ELBO_DRAWS, 1, run);
      best.ifPresent(found::add);
    }
    draws.addMixture(found);
    return found.isEmpty()
        ? draws.none(
            Verdict.failed(
                "No path found a normal law whose draws stay where the posterior has a density. Declare the parameters' bounds, or use mcmc:sample."))
        : draws.answer(true, Verdict.OK, "Try more --paths, or use mcmc:sample.");
  }
}
