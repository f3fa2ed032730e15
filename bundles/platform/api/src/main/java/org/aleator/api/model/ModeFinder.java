package org.aleator.api.model;

import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.function.Point;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** Finds the mode of a posterior, and the normal law that fits there. */
@ConsumerType
@Kind(
    name = "mode-finder",
    summary = "Finds a posterior mode and its Laplace approximation",
    byDefault = "laplace")
public interface ModeFinder {
  /**
   * The mode, by this minimiser.
   *
   * @throws InputException if there are no parameters, or no starting point is found
   */
  Mode find(Problem problem, Minimizer minimizer, Run run);

  /**
   * A posterior to maximise.
   *
   * @param model the program with its data
   * @param start values of parameters; the others start at random
   * @param jacobian whether the mode is that of the unconstrained scale
   * @param level the probability of each interval
   */
  record Problem(Model model, Optional<Point> start, boolean jacobian, double level) {
    /** Checks the level. */
    public Problem {
      if (!(level > 0 && level < 1)) {
        throw new InputException("The level must lie between 0 and 1, not " + level + ".");
      }
    }

    /** The mode on the parameters' own scale, from a random start, with 95% intervals. */
    public static Problem of(Model model) {
      return new Problem(model, Optional.empty(), false, 0.95);
    }
  }

  /**
   * A mode. Its errors are carried from the unconstrained scale by the delta method.
   *
   * @param estimate the parameters
   * @param se their standard deviations; null if there is no Laplace approximation
   * @param logDensity the greatest log density
   * @param logEvidence Laplace's estimate of the log marginal likelihood, or null
   * @param iterations those of the minimiser
   * @param evaluations its calls of the density
   * @param vcov the covariance of the parameters
   * @param estimates the table of {@link org.aleator.api.result.Estimates}, with Wald's intervals
   * @param verdict whether the minimiser converged
   */
  record Mode(
      Point estimate,
      @Nullable Point se,
      double logDensity,
      @Nullable Double logEvidence,
      long iterations,
      long evaluations,
      @Detail Optional<Matrix> vcov,
      @Unlisted Table estimates,
      Verdict verdict)
      implements Outcome {}
}
