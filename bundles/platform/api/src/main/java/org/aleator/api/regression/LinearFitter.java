package org.aleator.api.regression;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Fits by weighted least squares. */
@ConsumerType
@Kind(name = "least-squares", summary = "Fits a linear model", byDefault = "householder")
public interface LinearFitter {
  /** The fit of finite data with weights that are not negative. */
  LinearFit fit(RegressionProblem problem, Run run);
}
