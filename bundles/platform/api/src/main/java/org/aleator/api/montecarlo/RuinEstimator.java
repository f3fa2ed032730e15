package org.aleator.api.montecarlo;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Estimates the chance that an insurer's claims ever exceed its reserve and its premiums. */
@ConsumerType
@Kind(name = "ruin-estimator", summary = "Estimates a probability of ruin", byDefault = "siegmund")
public interface RuinEstimator {
  /** The chance, with its error. */
  RuinProbability estimate(RuinProblem problem, SamplingPlan plan, Run run);
}
