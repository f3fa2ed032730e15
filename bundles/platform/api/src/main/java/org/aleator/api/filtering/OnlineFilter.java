package org.aleator.api.filtering;

import org.aleator.api.InputException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A filter under way, in constant memory. It is for one thread, and lasts as long as the run that
 * started it.
 */
@ConsumerType
public interface OnlineFilter {
  /**
   * Takes in the next observation, in which NaN is a missing coordinate.
   *
   * @return its log density given the earlier ones
   * @throws BreakdownException if the step cannot be taken
   */
  double step(double[] observation, double... inputs);

  /** The log-likelihood of the observations so far. */
  double loglik();

  /** The state given the observations so far, with the quantiles of these probabilities. */
  Belief state(double... probabilities);

  /**
   * A new observation at the present step. After a step with nothing observed, this is its
   * forecast.
   */
  Belief observation(double... probabilities);

  /**
   * All that is needed to go on with the same bits, as text that begins with its format's version.
   */
  String save();

  /**
   * Goes on from where a filter of the same method, options and model was saved.
   *
   * @throws InputException if the text is damaged or is another filter's
   */
  void restore(String saved);
}
