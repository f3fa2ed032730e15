package org.aleator.api.montecarlo;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.mcmc.TargetDensity;
import org.osgi.annotation.versioning.ConsumerType;

/** Estimates the normalising constant of a density: for a posterior, the marginal likelihood. */
@ConsumerType
@Kind(name = "evidence-method", summary = "Estimates a normalising constant", byDefault = "bridge")
public interface EvidenceMethod {
  /** The logarithm of the constant, with its standard error, from about n draws. */
  MeanEstimate logEvidence(TargetDensity target, int n, Run run);
}
