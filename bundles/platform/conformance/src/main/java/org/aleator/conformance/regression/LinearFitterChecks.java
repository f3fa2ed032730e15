package org.aleator.conformance.regression;

import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.regression.LinearFitter;
import org.aleator.api.regression.RegressionProblem;
import org.osgi.service.component.annotations.Component;

/** An exact plane, and a repeated column. */
@Component
@Algorithm(name = "least-squares", summary = "An exact plane, and a repeated column")
public final class LinearFitterChecks implements Conformance<LinearFitter> {
  @Override
  public Class<LinearFitter> kind() {
    return LinearFitter.class;
  }

  @Override
  public void check(LinearFitter method, Checks checks) {
    checks.known(
        "a plane",
        run -> ExactDesigns.check(method.fit(ExactDesigns.of(32), run).coefficients(), 1e-12));
    checks.known(
        "a repeated column",
        run ->
            Checks.require(
                Double.isNaN(
                    method.fit(ExactDesigns.of(32).select(new int[] {0, 1, 0}), run)
                        .coefficients()[2]),
                "the repeat has a coefficient"));
    checks.refuses(
        "negative weights",
        run ->
            method.fit(
                new RegressionProblem(
                    ExactDesigns.of(32).columns(),
                    ExactDesigns.of(32).response(),
                    ExactDesigns.signs(32, 0)),
                run));
    checks.deterministic("same bits", run -> method.fit(ExactDesigns.of(8192), run));
    checks.cancellable("stops", run -> method.fit(ExactDesigns.of(8192), run));
  }
}
