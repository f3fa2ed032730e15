package org.aleator.api.optimize;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Minimises a function of a vector. */
@ConsumerType
@Kind(name = "minimizer", summary = "Minimises a function", byDefault = "lbfgs")
public interface Minimizer {
  /** A minimum; or the best point found, with the reason why it is not one. */
  Minimum minimize(MinimizationProblem problem, Run run);
}
