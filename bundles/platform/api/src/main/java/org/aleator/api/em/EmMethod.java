package org.aleator.api.em;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * One iteration of a variant of EM. The driver owns stopping, the ascent check, starts and standard
 * errors.
 */
@ConsumerType
@Kind(
    name = "em-method",
    summary = "Takes one step up a likelihood with missing data",
    byDefault = "em")
public interface EmMethod {
  /** The next iterate. */
  Iterate step(LatentModel model, Iterate from, Run run);

  /** Whether its steps are noisy, so that the likelihood may fall. */
  default boolean isRandom() {
    return false;
  }

  /** A point with its E-step, and the number of iterations that led to it. */
  record Iterate(double[] theta, Expectation expectation, int count) {
    /** The iterate after this one, at that point. */
    public Iterate next(LatentModel model, double[] point, Run run) {
      run.checkpoint();
      boolean valid = Arrays.stream(point).allMatch(Double::isFinite) && model.admits(point);
      return new Iterate(
          point,
          valid
              ? model.expect(point, run)
              : new Expectation(Double.NEGATIVE_INFINITY, Optional.empty(), Optional.empty()),
          count + 1);
    }

    /**
     * The log-likelihood: NaN if it is not known, and minus infinity outside the parameter space.
     */
    public double loglik() {
      return expectation.loglik();
    }
  }
}
