package org.aleator.conformance.numerics;

import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.numerics.Interpolator;
import org.aleator.api.numerics.Knots;
import org.osgi.service.component.annotations.Component;

/** The curve meets its knots, and keeps to a line. */
@Component
@Algorithm(name = "interpolator", summary = "The curve meets its knots, and keeps to a line")
public final class InterpolatorChecks implements Conformance<Interpolator> {
  @Override
  public Class<Interpolator> kind() {
    return Interpolator.class;
  }

  @Override
  public void check(Interpolator method, Checks checks) {
    checks.known(
        "the knots",
        run -> {
          Checks.near(
              "the curve",
              method
                  .through(new Knots(new double[] {3, 0, 1, 7}, new double[] {5, 1, -2, 0}), run)
                  .value(1),
              -2,
              1e-12);
        });
    checks.known(
        "a line",
        run -> {
          Checks.near(
              "the curve",
              method
                  .through(new Knots(new double[] {0, 1, 3, 7}, new double[] {1, 3, 7, 15}), run)
                  .value(2),
              5,
              1e-12);
        });
    checks.deterministic(
        "same bits",
        run ->
            method
                .through(new Knots(new double[] {0, 1, 3}, new double[] {1, 0, 2}), run)
                .value(2));
  }
}
