package org.aleator.conformance.regression;

import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.regression.CoefficientTable;
import org.aleator.api.regression.GeneralizedLinearRegression;
import org.aleator.api.regression.GlmProblem;
import org.aleator.api.regression.ModelSpecification;
import org.osgi.service.component.annotations.Component;

/** Counts in two groups, and classes that a column separates. */
@Component
@Algorithm(name = "glm", summary = "Counts in two groups, and separated classes")
public final class GlmChecks implements Conformance<GeneralizedLinearRegression> {
  @Override
  public Class<GeneralizedLinearRegression> kind() {
    return GeneralizedLinearRegression.class;
  }

  private static GlmProblem twoGroups(String family, double... y) {
    return GlmProblem.of(
        ModelSpecification.of(
            Table.of(Column.of("x", 0, 0, 0, 1, 1, 1), Column.of("y", y)), "y ~ x"),
        family);
  }

  @Override
  public void check(GeneralizedLinearRegression method, Checks checks) {
    GlmProblem counts = twoGroups("poisson", 0, 2, 4, 3, 6, 9);
    checks.known(
        "ratio of means",
        run -> {
          CoefficientTable found = method.fit(counts, run).coefficients();
          Checks.near("the slope", found.estimates().get("x"), Math.log(3), 1e-6);
          Checks.near(
              "its standard error", found.se().get("x"), Math.sqrt(1.0 / 6 + 1.0 / 18), 1e-6);
        });
    checks.refuses("separation", run -> method.fit(twoGroups("binomial", 0, 0, 0, 1, 1, 1), run));
    checks.deterministic("same bits", run -> method.fit(counts, run));
    checks.cancellable("stops", run -> method.fit(counts, run));
  }
}
