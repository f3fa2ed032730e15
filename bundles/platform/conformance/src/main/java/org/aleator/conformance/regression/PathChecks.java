package org.aleator.conformance.regression;

import java.util.List;
import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.regression.PathMethod;
import org.aleator.api.regression.RegressionProblem;
import org.osgi.service.component.annotations.Component;

/** The path of orthogonal columns. */
@Component
@Algorithm(name = "regression-path", summary = "The path of orthogonal columns")
public final class PathChecks implements Conformance<PathMethod> {
  @Override
  public Class<PathMethod> kind() {
    return PathMethod.class;
  }

  @Override
  public void check(PathMethod method, Checks checks) {
    RegressionProblem plane = ExactDesigns.of(32);
    checks.known(
        "the first and last steps",
        run -> {
          List<double[]> path = method.trace(plane.columns(), plane.response(), run).coefficients();
          Checks.require(
              path.get(1)[0] > 0 && path.get(1)[2] == 0,
              "the strongest column does not enter first");
          ExactDesigns.check(path.get(path.size() - 1), 1e-8);
        });
    checks.deterministic("same bits", run -> method.trace(plane.columns(), plane.response(), run));
    checks.cancellable("stops", run -> method.trace(plane.columns(), plane.response(), run));
  }
}
