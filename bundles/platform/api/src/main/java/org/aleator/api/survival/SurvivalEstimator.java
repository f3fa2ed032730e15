package org.aleator.api.survival;

import java.util.Optional;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Estimates survival curves without a model. */
@ConsumerType
@Kind(
    name = "survival-curve",
    summary = "Estimates and compares survival curves",
    byDefault = "kaplan-meier")
public interface SurvivalEstimator {
  /**
   * A curve for each combination of the columns on the formula's right side.
   *
   * @param at a time whose survival is the estimate, in place of the median
   */
  SurvivalCurves estimate(SurvivalProblem problem, Optional<Double> at, Run run);
}
