package org.aleator.conformance.mixed;

import java.util.Map;
import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.mixed.MixedFit;
import org.aleator.api.mixed.MixedProblem;
import org.aleator.api.mixed.MixedRegression;
import org.aleator.api.regression.ModelMatrix;
import org.aleator.api.regression.ModelSpecification;
import org.osgi.service.component.annotations.Component;

/**
 * In a balanced one-way layout, the restricted likelihood gives the variances of the analysis of
 * variance.
 */
@Component
@Algorithm(name = "mixed-regression", summary = "A balanced one-way layout")
public final class MixedChecks implements Conformance<MixedRegression> {
  @Override
  public Class<MixedRegression> kind() {
    return MixedRegression.class;
  }

  @Override
  public void check(MixedRegression method, Checks checks) {
    // The groups' means are 0, 2, 4, 6 and 8, so the mean squares are 20 between and 2 within.
    Table data =
        Table.of(
            Column.of("g", 1, 1, 2, 2, 3, 3, 4, 4, 5, 5),
            Column.of("y", -1, 1, 1, 3, 3, 5, 5, 7, 7, 9));
    MixedProblem problem = MixedProblem.of(ModelSpecification.of(data, "y ~ (1 | g)"));
    checks.known(
        "one-way layout",
        run -> {
          MixedFit fit = method.fit(problem, run);
          Checks.near(
              "the groups' standard deviation",
              fit.group("g").sd().get(ModelMatrix.INTERCEPT),
              3,
              1e-4);
          Checks.near("the errors'", fit.sigma().orElseThrow(), Math.sqrt(2), 1e-4);
          Checks.near(
              "the mean's standard error",
              fit.coefficients().se().get(ModelMatrix.INTERCEPT),
              Math.sqrt(2),
              1e-4);
          Checks.near("the last group's prediction", fit.predict(Map.of("g", 5)), 7.6, 1e-4);
        });
    checks.deterministic("same bits", run -> method.fit(problem, run));
    checks.cancellable("stops", run -> method.fit(problem, run));
  }
}
