package org.aleator.api.montecarlo;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Estimates the expectation of a quantity of random variables, by several estimators together. */
@ConsumerType
@Kind(
    name = "expectation-estimator",
    summary = "Estimates a mean or a ratio of means under a sampling plan",
    byDefault = "combined")
public interface ExpectationEstimator {
  /** The quantity's mean. */
  MeanEstimate mean(
      SimulationStatements statements, Integrand quantity, SamplingPlan plan, Run run);

  /** The ratio of two quantities' means, from the same runs. */
  MeanEstimate ratio(
      SimulationStatements statements,
      Integrand numerator,
      Integrand denominator,
      SamplingPlan plan,
      Run run);
}
