package org.aleator.conformance.learning;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.learning.DensityEstimator;
import org.aleator.api.linalg.Matrix;
import org.osgi.service.component.annotations.Component;

/** The standard normal density. */
@Component
@Algorithm(name = "density-estimator", summary = "The standard normal density")
public final class DensityChecks implements Conformance<DensityEstimator> {
  @Override
  public Class<DensityEstimator> kind() {
    return DensityEstimator.class;
  }

  private static double at(DensityEstimator method, Run run) {
    return method
        .estimate(Matrix.tabulate(50_000, 1, (i, j) -> run.stream().normal()), run)
        .at()
        .applyAsDouble(new double[] {0.5});
  }

  @Override
  public void check(DensityEstimator method, Checks checks) {
    // The standard error is under 0.02 for the built-in methods but the nearest neighbour, whose is
    // 0.024.
    checks.known(
        "the density at 0.5", run -> Checks.near("the density", at(method, run), 0.352, 0.08));
    checks.deterministic("same bits", run -> at(method, run));
    checks.refuses("a gap", run -> method.estimate(Matrix.ofColumn(1, 2, Double.NaN), run));
  }
}
