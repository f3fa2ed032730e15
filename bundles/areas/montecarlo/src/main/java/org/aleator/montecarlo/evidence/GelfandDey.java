package org.aleator.montecarlo.evidence;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.montecarlo.EvidenceMethod;
import org.aleator.api.montecarlo.MeanEstimate;
import org.aleator.api.variates.Family;
import org.osgi.service.component.annotations.Component;

/**
 * The posterior mean of a light-tailed density over the target's is one over the evidence. That
 * density is a fitted normal, cut to its centre.
 */
@Component
@Algorithm(
    name = "gelfand-dey",
    summary = "Reciprocal importance sampling from posterior draws",
    advice = "For a posterior with one mode",
    literature = "Gelfand and Dey (1994); Geweke (1999)")
public final class GelfandDey implements EvidenceMethod {
  private static final double KEPT = 0.9;

  @Override
  public MeanEstimate logEvidence(TargetDensity target, int n, Run run) {
    FittedNormalProposal fit = FittedNormalProposal.of(target, n, run);
    double edge = run.use(Family.class, "gamma").of(fit.mean().length / 2.0, 0.5).quantile(KEPT);
    // The part of the normal law that lies outside the target's support must not count as its mass.
    LogMean mass =
        LogMean.of(
            FittedNormalProposal.simulate(
                n,
                stream -> {
                  double[] x = fit.draw(stream, 1);
                  return fit.distance(x) <= edge && fit.logRatio(x) > Double.NEGATIVE_INFINITY
                      ? 0
                      : Double.NEGATIVE_INFINITY;
                },
                run),
            true);
    return mass.over(
            LogMean.of(
                Arrays.stream(fit.draws())
                    .mapToDouble(
                        x -> fit.distance(x) <= edge ? -fit.logRatio(x) : Double.NEGATIVE_INFINITY)
                    .toArray(),
                false))
        .estimate(n, fit.verdict(), run);
  }
}
