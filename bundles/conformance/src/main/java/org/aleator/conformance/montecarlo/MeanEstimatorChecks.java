package org.aleator.conformance.montecarlo;

import java.util.Objects;
import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.montecarlo.MeanEstimate;
import org.aleator.api.montecarlo.MeanEstimator;
import org.aleator.api.montecarlo.Simulation;
import org.osgi.service.component.annotations.Component;

/** An estimator is right to within 5 of its own standard errors, and those are not inflated. */
@Component
@Algorithm(name = "mean-estimator", summary = "A known mean, an honest error, and NaN")
public final class MeanEstimatorChecks implements Conformance<MeanEstimator> {
  private static final Simulation EXP_U = stream -> Math.exp(stream.uniform());

  @Override
  public Class<MeanEstimator> kind() {
    return MeanEstimator.class;
  }

  @Override
  public void check(MeanEstimator estimator, Checks checks) {
    checks.known(
        "the mean of exp(U)",
        run -> {
          MeanEstimate mean = estimator.estimate(EXP_U, 1 << 18, run);
          Checks.require(mean.verdict().isOk(), mean.verdict().reason());
          double se = Objects.requireNonNull(mean.se());
          Checks.near("the estimate", Objects.requireNonNull(mean.estimate()), Math.E - 1, 5 * se);
          Checks.require(
              se < 0.01, "the standard error, " + se + ", is ten times that of plain sampling");
        });
    checks.deterministic("same bits", run -> estimator.estimate(EXP_U, 1 << 18, run));
    checks.cancellable("a long run", run -> estimator.estimate(EXP_U, 1 << 24, run));
    checks.refuses(
        "values that are NaN",
        run -> estimator.estimate(stream -> Math.sqrt(stream.uniform() - 0.1), 1 << 12, run));
  }
}
