package org.aleator.api.em;

import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Fits finite mixtures, and chooses among them. */
@ConsumerType
@Kind(name = "mixture-fitter", summary = "Fits a finite mixture", byDefault = "em")
public interface MixtureFitter {
  /**
   * The candidate with the least BIC, among those that did not degenerate if there are any. Rows
   * with a missing value are left out, with a warning.
   *
   * @throws InputException if the family cannot have given the data
   */
  MixtureFit fit(MixtureProblem problem, EmSettings settings, Run run);
}
