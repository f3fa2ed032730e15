package org.aleator.api.optimize;

import org.aleator.api.InputException;

/**
 * How a likelihood is to be maximised, and its estimates judged.
 *
 * @param method finds the maximum
 * @param errors the information that gives the standard errors: {@code observed}, {@code expected}
 *     or {@code sandwich}
 * @param level the confidence level
 * @param profile whether the intervals come from the profile likelihood, and not from the standard
 *     errors
 */
public record LikelihoodInference(
    LikelihoodMaximizer method, String errors, double level, boolean profile) {
  /** Checks the level. */
  public LikelihoodInference {
    if (!(level > 0 && level < 1)) {
      throw new InputException(
          "A confidence level is between 0 and 1, such as 0.95, not " + level + ".");
    }
  }

  /** Wald's 95% intervals from the observed information. */
  public static LikelihoodInference wald(LikelihoodMaximizer method) {
    return new LikelihoodInference(method, "observed", 0.95, false);
  }
}
