package org.aleator.api.regression;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Fits the lasso and its relatives. */
@ConsumerType
@Kind(
    name = "penalized-regression",
    summary = "Fits with a penalty on the coefficients",
    byDefault = "coordinate-descent")
public interface PenalizedRegression {
  /** The fit at the lambda that the problem gives, implies or selects. */
  PenalizedFit fit(PenalizedProblem problem, Run run);
}
