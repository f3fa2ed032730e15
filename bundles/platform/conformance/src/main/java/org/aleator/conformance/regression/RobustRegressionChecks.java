package org.aleator.conformance.regression;

import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.api.regression.RobustProblem;
import org.aleator.api.regression.RobustRegression;
import org.osgi.service.component.annotations.Component;

/** A plane with an outlier, under Huber's loss. */
@Component
@Algorithm(name = "robust-regression", summary = "A plane with an outlier, under Huber's loss")
public final class RobustRegressionChecks implements Conformance<RobustRegression> {
  @Override
  public Class<RobustRegression> kind() {
    return RobustRegression.class;
  }

  @Override
  public void check(RobustRegression method, Checks checks) {
    RegressionProblem plane = ExactDesigns.of(64);
    plane.response()[0] += 100;
    RobustProblem problem = RobustProblem.of(ExactDesigns.model(plane), "huber");
    checks.known(
        "outlier",
        run ->
            ExactDesigns.check(method.fit(problem, run).coefficients().estimates().values(), 0.1));
    checks.deterministic("same bits", run -> method.fit(problem, run));
    checks.cancellable("stops", run -> method.fit(problem, run));
  }
}
