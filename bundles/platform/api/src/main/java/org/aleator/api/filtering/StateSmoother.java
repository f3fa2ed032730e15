package org.aleator.api.filtering;

import java.util.List;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Estimates the states from the whole of a series. */
@ConsumerType
@Kind(
    name = "state-smoother",
    summary = "Estimates hidden states from all the observations",
    byDefault = "backward-sampling")
public interface StateSmoother {
  /**
   * The states, with the quantiles of these probabilities.
   *
   * @throws BreakdownException if a step cannot be taken
   */
  Smoothed smooth(StateSpaceModel model, Series series, double[] probabilities, Run run);

  /** The state at each step, and the log-likelihood. */
  record Smoothed(List<Belief> states, double loglik) {}
}
