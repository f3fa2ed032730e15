package org.aleator.api.mixed;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Fits mixed models. */
@ConsumerType
@Kind(
    name = "mixed-regression",
    summary = "Fits a model with random effects",
    byDefault = "sparse-cholesky")
public interface MixedRegression {
  /** The fit. A variance on its boundary draws a warning. */
  MixedFit fit(MixedProblem problem, Run run);
}
