package org.aleator.conformance.regression;

import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.function.Point;
import org.aleator.api.regression.PenalizedProblem;
import org.aleator.api.regression.PenalizedRegression;
import org.osgi.service.component.annotations.Component;

/** Orthogonal columns, on which the lasso is a soft threshold. */
@Component
@Algorithm(name = "penalized-regression", summary = "The lasso on orthogonal columns")
public final class PenalizedChecks implements Conformance<PenalizedRegression> {
  @Override
  public Class<PenalizedRegression> kind() {
    return PenalizedRegression.class;
  }

  @Override
  public void check(PenalizedRegression method, Checks checks) {
    PenalizedProblem lasso = PenalizedProblem.of(ExactDesigns.model(ExactDesigns.of(64)), "lasso");
    checks.known(
        "soft threshold",
        run -> {
          Point b =
              method
                  .fit(lasso.withTuning(new PenalizedProblem.Fixed(2.5)), run)
                  .coefficients()
                  .estimates();
          Checks.near("the large coefficient", b.get("a"), 0.5, 1e-6);
          Checks.near("the small coefficient", b.get("c"), 0, 1e-6);
        });
    checks.deterministic("same bits", run -> method.fit(lasso, run));
    checks.cancellable("stops", run -> method.fit(lasso, run));
  }
}
