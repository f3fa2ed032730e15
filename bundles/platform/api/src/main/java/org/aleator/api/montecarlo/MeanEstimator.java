package org.aleator.api.montecarlo;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Estimates the mean of a simulation. */
@ConsumerType
@Kind(
    name = "mean-estimator",
    summary = "Estimates an expectation by simulation",
    byDefault = "plain")
public interface MeanEstimator {
  /** Estimates the mean from n evaluations. */
  MeanEstimate estimate(Simulation simulation, long n, Run run);
}
