package org.aleator.api.mcmc;

import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.function.Point;
import org.osgi.annotation.versioning.ConsumerType;

/** Draws from an approximation to a posterior, and says how far it can be trusted. */
@ConsumerType
@Kind(
    name = "approximator",
    summary = "Approximates a posterior without Markov chains",
    byDefault = "pathfinder")
public interface Approximator {
  /**
   * The approximation, with a warning if it is poor.
   *
   * @throws InputException if there are no parameters, or no starting point is found
   */
  Approximation approximate(Problem problem, Run run);

  /**
   * A law to approximate.
   *
   * @param target the law
   * @param draws how many to make
   * @param start values of parameters; the others start at random
   */
  record Problem(TargetDensity target, int draws, Optional<Point> start) {
    /** Refuses too few draws to judge an approximation by. */
    public Problem {
      if (draws < 100) {
        throw new InputException(
            "An approximation is judged by its draws, and needs 100 or more, not " + draws + ".");
      }
    }
  }
}
