package org.aleator.api.mcmc;

import java.util.Map;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.osgi.annotation.versioning.ConsumerType;

/** Adds the autocorrelations of draws to their summaries. */
@ConsumerType
@Kind(
    name = "draws-diagnoser",
    summary = "Diagnoses the mixing of draws from anywhere",
    byDefault = "autocorrelation")
public interface DrawsDiagnoser {
  /** The diagnostics, with autocorrelations up to the greatest lag. */
  Diagnosis diagnose(Draws draws, int maxLag, Run run);

  /**
   * The diagnostics. A quantity whose draws are constant, too few or not finite is in neither map.
   *
   * @param posterior the summaries, with R-hat and the effective sample sizes
   * @param autocorrelation that of each quantity, from lag 0
   * @param longRunVariance n times the variance of the mean of n draws
   */
  record Diagnosis(
      Posterior posterior,
      Map<String, double[]> autocorrelation,
      Map<String, Double> longRunVariance)
      implements Outcome {
    @Override
    public Verdict verdict() {
      return posterior.verdict();
    }
  }
}
