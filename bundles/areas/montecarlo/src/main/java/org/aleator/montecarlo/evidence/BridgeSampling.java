package org.aleator.montecarlo.evidence;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.montecarlo.EvidenceMethod;
import org.aleator.api.montecarlo.MeanEstimate;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.LogScale;
import org.osgi.service.component.annotations.Component;

/**
 * Joins posterior draws and as many of a fitted normal law by the bridge of least variance, which
 * depends on the answer and so is iterated.
 */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "bridge",
    summary = "The optimal bridge between the posterior and a fitted normal law",
    advice = "The safest: its variance is always finite",
    literature = "Meng and Wong (1996)")
public final class BridgeSampling implements EvidenceMethod {
  private static final int MOST_ITERATIONS = 1000;

  @Override
  public MeanEstimate logEvidence(TargetDensity target, int n, Run run) {
    FittedNormalProposal fit = FittedNormalProposal.of(target, n / 2, run);
    double[] posterior = Arrays.stream(fit.draws()).mapToDouble(fit::logRatio).toArray();
    double[] normal =
        FittedNormalProposal.simulate(
            posterior.length, stream -> fit.logRatio(fit.draw(stream, 1)), run);
    LogMean found = LogMean.of(normal, true);
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      run.checkpoint();
      double guess = found.value();
      found =
          LogMean.of(
                  Arrays.stream(normal).map(log -> log - LogScale.sum(log, guess)).toArray(), true)
              .over(
                  LogMean.of(
                      Arrays.stream(posterior).map(log -> -LogScale.sum(log, guess)).toArray(),
                      false));
      if (!(Math.abs(found.value() - guess) > 1e-10 * (1 + Math.abs(guess)))) {
        return found.estimate(2 * normal.length, fit.verdict(), run);
      }
    }
    return found.estimate(
        2 * normal.length,
        Verdict.notConverged(
            "The bridge has not settled: the posterior and the normal law hardly overlap."),
        run);
  }
}
