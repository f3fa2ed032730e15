package org.aleator.api.em;

import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Estimates the parameters of a hidden Markov model. */
@ConsumerType
@Kind(name = "hmm-fitter", summary = "Fits a hidden Markov model", byDefault = "baum-welch")
public interface HmmFitter {
  /**
   * The best maximum found.
   *
   * @throws InputException if a value is missing, or the family cannot have given the data
   */
  HmmFit fit(HmmProblem problem, EmSettings settings, Run run);
}
