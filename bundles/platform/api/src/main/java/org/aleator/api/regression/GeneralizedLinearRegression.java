package org.aleator.api.regression;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Fits generalised linear models. */
@ConsumerType
@Kind(name = "glm", summary = "Fits a generalised linear model", byDefault = "fisher-scoring")
public interface GeneralizedLinearRegression {
  /** The fit of greatest likelihood or quasi-likelihood. It is undefined under separation. */
  GlmFit fit(GlmProblem problem, Run run);
}
