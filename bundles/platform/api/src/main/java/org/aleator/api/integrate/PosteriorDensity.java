package org.aleator.api.integrate;

import java.util.List;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.function.MultivariateFunction;

/**
 * A density that need not be normalised, over a box whose sides may be infinite.
 *
 * @param names the parameters
 * @param logDensity the logarithm of likelihood times prior
 * @param lower the least value of each parameter
 * @param upper the greatest
 * @param start where to begin looking for the peak, if that is known
 */
public record PosteriorDensity(
    List<String> names,
    MultivariateFunction logDensity,
    double[] lower,
    double[] upper,
    Optional<double[]> start) {
  /** Checks the sizes. */
  public PosteriorDensity {
    names = List.copyOf(names);
    lower = lower.clone();
    upper = upper.clone();
    start = start.map(double[]::clone);
    if (lower.length != names.size() || upper.length != names.size()) {
      throw new InputException("Each of " + names + " needs a lower and an upper bound.");
    }
  }
}
