package org.aleator.api.montecarlo;

import org.aleator.api.InputException;
import org.aleator.api.model.Scope;

/**
 * The Cramér-Lundberg model: claims arrive as a Poisson process, and premiums at a steady rate.
 *
 * @param claims the law of a claim, such as {@code gamma(2, 1)}
 * @param arrivalRate the claims in a unit of time
 * @param premium the income in a unit of time
 * @param reserve the capital at the start
 * @param constants what the law may name
 */
public record RuinProblem(
    String claims, double arrivalRate, double premium, double reserve, Scope constants) {
  /** Checks the numbers. */
  public RuinProblem {
    if (!(arrivalRate > 0 && premium > 0 && reserve >= 0)) {
      throw new InputException(
          "The arrival rate and the premium must be positive, and the reserve not negative.");
    }
  }
}
