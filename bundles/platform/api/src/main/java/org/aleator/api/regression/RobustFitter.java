package org.aleator.api.regression;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Solves the equations of an M-estimator, whose scale is median(abs r) / 0.6745. */
@ConsumerType
@Kind(name = "m-estimator", summary = "Minimises a robust loss", byDefault = "irls")
public interface RobustFitter {
  /** The estimate, for independent columns. */
  Estimate fit(RegressionProblem problem, Loss loss, Run run);
}
