package org.aleator.api.optimize;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Finds a maximum-likelihood estimate. */
@ConsumerType
@Kind(name = "likelihood-maximizer", summary = "Maximises a likelihood", byDefault = "lbfgs")
public interface LikelihoodMaximizer {
  /** The minimum of the negative log-likelihood. */
  Minimum maximize(LikelihoodProblem problem, Run run);
}
