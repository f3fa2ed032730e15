package org.aleator.api.integrate;

import org.aleator.api.InputException;
import org.aleator.api.function.UnivariateFunction;

/**
 * An integral in one dimension.
 *
 * @param function the integrand
 * @param lower where it starts, which may be infinite
 * @param upper where it ends; if this is the lesser, the sign changes
 * @param breaks points inside the range at which the integrand jumps, peaks or is singular
 */
public record Integral(UnivariateFunction function, double lower, double upper, double[] breaks) {
  /** Checks the limits and the break points. */
  public Integral {
    if (Double.isNaN(lower) || Double.isNaN(upper)) {
      throw new InputException("A limit of the integral is NaN.");
    }
    breaks = breaks.clone();
    for (double point : breaks) {
      if (!(point >= Math.min(lower, upper) && point <= Math.max(lower, upper))) {
        throw new InputException(
            "The break point "
                + point
                + " is outside the range from "
                + lower
                + " to "
                + upper
                + ".");
      }
    }
  }

  /** Without break points. */
  public static Integral of(UnivariateFunction function, double lower, double upper) {
    return new Integral(function, lower, upper, new double[0]);
  }
}
