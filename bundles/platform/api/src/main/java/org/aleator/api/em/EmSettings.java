package org.aleator.api.em;

import java.util.Optional;
import org.aleator.api.InputException;

/**
 * How an EM fit proceeds. What is empty is left to the fitter.
 *
 * @param method the variant of EM
 * @param stop what must stop changing: {@code parameters}, {@code q} or {@code likelihood}
 * @param tolerance the relative change at which to stop
 * @param maxIterations the most iterations
 * @param starts the number of starting points
 * @param se how standard errors are found: {@code louis}, {@code oakes}, {@code supplemented},
 *     {@code empirical}, {@code numerical} or {@code bootstrap}; without it there are none
 * @param replicates the refits of the bootstrap
 * @param level the confidence level of the intervals
 */
public record EmSettings(
    Optional<EmMethod> method,
    Optional<String> stop,
    Optional<Double> tolerance,
    Optional<Integer> maxIterations,
    Optional<Integer> starts,
    Optional<String> se,
    int replicates,
    double level) {
  /** Refuses numbers that make no sense. */
  public EmSettings {
    if (!(tolerance.orElse(0.0) >= 0)
        || maxIterations.orElse(1) < 1
        || starts.orElse(1) < 1
        || replicates < 2
        || !(level > 0 && level < 1)) {
      throw new InputException(
          "EM needs a tolerance of 0 or more, an iteration, a start, two replicates and a level between 0 and 1.");
    }
  }

  /** The fitter's own choices, with no standard errors. */
  public static EmSettings defaults() {
    return new EmSettings(
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        200,
        0.95);
  }

  /** With this variant of EM. */
  public EmSettings withMethod(EmMethod variant) {
    return new EmSettings(
        Optional.of(variant), stop, tolerance, maxIterations, starts, se, replicates, level);
  }

  /** With this many starting points. */
  public EmSettings withStarts(int count) {
    return new EmSettings(
        method, stop, tolerance, maxIterations, Optional.of(count), se, replicates, level);
  }

  /** With standard errors by the named method. */
  public EmSettings withSe(String name) {
    return new EmSettings(
        method, stop, tolerance, maxIterations, starts, Optional.of(name), replicates, level);
  }
}
