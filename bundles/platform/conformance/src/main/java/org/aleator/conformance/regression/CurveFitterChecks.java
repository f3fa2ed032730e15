package org.aleator.conformance.regression;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.function.VectorFunction;
import org.aleator.api.regression.CurveFitter;
import org.osgi.service.component.annotations.Component;

/** The minimum of Rosenbrock's valley. */
@Component
@Algorithm(name = "curve-fitter", summary = "The minimum of Rosenbrock's valley")
public final class CurveFitterChecks implements Conformance<CurveFitter> {
  @Override
  public Class<CurveFitter> kind() {
    return CurveFitter.class;
  }

  @Override
  public void check(CurveFitter method, Checks checks) {
    VectorFunction valley =
        VectorFunction.of(
            2,
            (x, out) -> {
              out[0] = 10 * (x[1] - x[0] * x[0]);
              out[1] = 1 - x[0];
            });
    checks.known(
        "the valley",
        run ->
            Checks.near(
                "y", method.fit(valley, new double[] {-1.2, 1}, run).coefficients()[1], 1, 1e-6));
    checks.refuses(
        "parameters that cannot be told apart",
        run ->
            method.fit(
                VectorFunction.of(3, (x, out) -> Arrays.setAll(out, i -> x[0] + x[1] - i)),
                new double[] {3, 3},
                run));
    checks.deterministic("same bits", run -> method.fit(valley, new double[] {-1.2, 1}, run));
    checks.cancellable("stops", run -> method.fit(valley, new double[] {-1.2, 1}, run));
  }
}
