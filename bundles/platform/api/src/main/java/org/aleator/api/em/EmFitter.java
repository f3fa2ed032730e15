package org.aleator.api.em;

import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Maximises the likelihood of any model that supplies its steps. */
@ConsumerType
@Kind(
    name = "em-fitter",
    summary = "Iterates EM to a maximum and finds its standard errors",
    byDefault = "multistart")
public interface EmFitter {
  /**
   * The best maximum found.
   *
   * @throws InputException if the model lacks something that the settings need
   */
  EmFit fit(LatentModel model, EmSettings settings, Run run);
}
