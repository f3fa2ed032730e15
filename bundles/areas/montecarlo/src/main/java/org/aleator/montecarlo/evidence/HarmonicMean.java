package org.aleator.montecarlo.evidence;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Proposal;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.montecarlo.EvidenceMethod;
import org.aleator.api.montecarlo.MeanEstimate;
import org.osgi.service.component.annotations.Component;

/** The harmonic mean of the likelihood over posterior draws. */
@Component
@Algorithm(
    name = "harmonic-mean",
    summary = "The harmonic mean of the likelihood over the posterior",
    literature = "Newton and Raftery (1994)",
    caution =
        "Its variance is usually infinite, and it is then too high by far more than its standard error. Use bridge.")
public final class HarmonicMean implements EvidenceMethod {
  @Override
  public MeanEstimate logEvidence(TargetDensity target, int n, Run run) {
    Proposal prior = FittedNormalProposal.prior(target);
    FittedNormalProposal fit = FittedNormalProposal.of(target, n, run);
    return LogMean.of(
            Arrays.stream(fit.draws())
                .mapToDouble(
                    x -> prior.logDensity(x, x) - FittedNormalProposal.logDensity(target, x))
                .toArray(),
            false)
        .inverse()
        .estimate(n, fit.verdict(), run);
  }
}
