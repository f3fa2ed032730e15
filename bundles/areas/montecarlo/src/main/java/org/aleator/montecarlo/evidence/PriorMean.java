package org.aleator.montecarlo.evidence;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Proposal;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.montecarlo.EvidenceMethod;
import org.aleator.api.montecarlo.MeanEstimate;
import org.aleator.api.result.Verdict;
import org.osgi.service.component.annotations.Component;

/** The mean of the likelihood over draws from the prior. */
@Component
@Algorithm(
    name = "prior",
    summary = "The mean likelihood under the prior",
    advice = "Only when the data say little beyond the prior")
public final class PriorMean implements EvidenceMethod {
  @Override
  public MeanEstimate logEvidence(TargetDensity target, int n, Run run) {
    Proposal prior = FittedNormalProposal.prior(target);
    double[] origin = new double[target.coordinates().size()];
    return LogMean.of(
            FittedNormalProposal.simulate(
                n,
                stream -> {
                  double[] x = origin.clone();
                  prior.draw(origin, x, stream);
                  double log = FittedNormalProposal.logDensity(target, x);
                  return log == Double.NEGATIVE_INFINITY ? log : log - prior.logDensity(origin, x);
                },
                run),
            true)
        .estimate(n, Verdict.OK, run);
  }
}
