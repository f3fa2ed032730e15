package org.aleator.conformance.numerics;

import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.numerics.MomentMethod;
import org.aleator.api.numerics.SampleMoments;
import org.osgi.service.component.annotations.Component;

/** Moments worked by hand. */
@Component
@Algorithm(name = "moments", summary = "Moments worked by hand")
public final class MomentChecks implements Conformance<MomentMethod> {
  @Override
  public Class<MomentMethod> kind() {
    return MomentMethod.class;
  }

  @Override
  public void check(MomentMethod method, Checks checks) {
    checks.known(
        "four numbers",
        run -> {
          SampleMoments moments = method.of(new double[] {1, 2, 3, 10}, run);
          Checks.near("the mean", moments.mean(), 4, 1e-12);
          Checks.near("the variance", moments.variance(), 50.0 / 3, 1e-12);
          Checks.near("the kurtosis", moments.kurtosis(), 2.2304, 1e-12);
        });
    checks.deterministic("same bits", run -> method.of(new double[] {0.1, 0.2, 0.7}, run));
    checks.refuses("no values", run -> method.of(new double[0], run));
    checks.refuses(
        "a value that is not finite", run -> method.of(new double[] {1, Double.NaN}, run));
  }
}
