package org.aleator.api.filtering;

import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Follows the state of a model through its observations. */
@ConsumerType
@Kind(
    name = "state-filter",
    summary = "Estimates a hidden state from the observations so far",
    byDefault = "particle")
public interface StateFilter {
  /**
   * A filter before its first observation.
   *
   * @throws InputException if the method does not suit the model
   */
  OnlineFilter start(StateSpaceModel model, Run run);
}
