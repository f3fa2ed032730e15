package org.aleator.api.montecarlo;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Approximate Bayesian computation: a posterior from simulations alone, without a likelihood. */
@ConsumerType
@Kind(
    name = "abc-sampler",
    summary = "Approximates a posterior by matching simulations to data",
    byDefault = "rejection")
public interface AbcSampler {
  /** The posterior means, with the draws behind them. */
  AbcPosterior sample(AbcProblem problem, SamplingPlan plan, Run run);
}
