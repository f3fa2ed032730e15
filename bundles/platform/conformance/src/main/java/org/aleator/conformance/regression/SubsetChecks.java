package org.aleator.conformance.regression;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.api.regression.SubsetMethod;
import org.osgi.service.component.annotations.Component;

/** The two columns that matter. */
@Component
@Algorithm(name = "subset", summary = "The two columns that matter")
public final class SubsetChecks implements Conformance<SubsetMethod> {
  @Override
  public Class<SubsetMethod> kind() {
    return SubsetMethod.class;
  }

  @Override
  public void check(SubsetMethod method, Checks checks) {
    RegressionProblem plane = ExactDesigns.of(32);
    checks.known(
        "the true subset",
        run ->
            Checks.require(
                method.select(plane.columns(), plane.response(), 32, run).stream()
                    .anyMatch(
                        subset ->
                            Arrays.equals(subset.columns(), new int[] {0, 2})
                                && Math.abs(subset.rss() - 8) < 1e-9),
                "it was not found"));
    checks.deterministic(
        "same bits", run -> method.select(plane.columns(), plane.response(), 32, run));
    checks.cancellable("stops", run -> method.select(plane.columns(), plane.response(), 32, run));
  }
}
