package org.aleator.montecarlo.evidence;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.montecarlo.EvidenceMethod;
import org.aleator.api.montecarlo.MeanEstimate;
import org.aleator.api.result.Verdict;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.apache.commons.numbers.gamma.LogGamma;
import org.osgi.service.component.annotations.Component;

/**
 * Importance sampling from a Student law with the posterior's mean and covariance as its centre and
 * scale.
 */
@Component
@Algorithm(
    name = "importance",
    summary = "Importance sampling from a Student law fitted to the posterior",
    advice = "For a posterior with one mode, in few dimensions",
    literature = "Geweke (1989)")
public final class FittedImportance implements EvidenceMethod {
  private static final double FREEDOM = 4;

  @Override
  public MeanEstimate logEvidence(TargetDensity target, int n, Run run) {
    FittedNormalProposal fit = FittedNormalProposal.of(target, Math.min(n, 2000), run);
    Distribution precision = run.use(Family.class, "gamma").of(FREEDOM / 2, FREEDOM / 2);
    int d = fit.mean().length;
    double constant =
        LogGamma.value((FREEDOM + d) / 2)
            - LogGamma.value(FREEDOM / 2)
            - (d * Math.log(FREEDOM * Math.PI) + fit.factor().logDeterminant()) / 2;
    return LogMean.of(
            FittedNormalProposal.simulate(
                n,
                stream -> {
                  double[] x = fit.draw(stream, 1 / Math.sqrt(precision.draw(stream)));
                  return FittedNormalProposal.logDensity(target, x)
                      - constant
                      + (FREEDOM + d) / 2 * Math.log1p(fit.distance(x) / FREEDOM);
                },
                run),
            true)
        .estimate(n, Verdict.OK, run);
  }
}
