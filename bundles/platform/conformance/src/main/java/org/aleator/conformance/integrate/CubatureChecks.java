package org.aleator.conformance.integrate;

import java.util.List;
import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.integrate.Cubature;
import org.aleator.api.integrate.MultipleIntegral;
import org.osgi.service.component.annotations.Component;

/** A cubature is within its own error of the truth, on a box and on a triangle. */
@Component
@Algorithm(name = "cubature", summary = "A box and a triangle")
public final class CubatureChecks implements Conformance<Cubature> {
  private static final MultipleIntegral BOX =
      MultipleIntegral.overBox(
          x -> Math.exp(x[0] - x[1]), new double[] {0, 0}, new double[] {1, 1});

  @Override
  public Class<Cubature> kind() {
    return Cubature.class;
  }

  @Override
  public void check(Cubature cubature, Checks checks) {
    checks.known(
        "a box",
        run -> IntegratorChecks.honest(cubature.integrate(BOX, run), Math.E + 1 / Math.E - 2));
    checks.known(
        "a triangle",
        run ->
            IntegratorChecks.honest(
                cubature.integrate(
                    new MultipleIntegral(
                        x -> x[0] * x[1], BOX.lower(), List.of(x -> 1, x -> 1 - x[0])),
                    run),
                1.0 / 24));
    checks.deterministic("same bits", run -> cubature.integrate(BOX, run));
    checks.cancellable("cancelled", run -> cubature.integrate(BOX, run));
    checks.refuses(
        "always NaN",
        run ->
            cubature.integrate(
                new MultipleIntegral(x -> Double.NaN, BOX.lower(), BOX.upper()), run));
  }
}
