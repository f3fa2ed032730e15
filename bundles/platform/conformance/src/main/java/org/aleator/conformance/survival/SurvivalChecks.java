package org.aleator.conformance.survival;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.survival.CoxFit;
import org.aleator.api.survival.CoxRegression;
import org.aleator.api.survival.SurvivalEstimator;
import org.aleator.api.survival.SurvivalProblem;
import org.osgi.service.component.annotations.Component;

/** Censored times whose answers can be worked out by hand. */
public final class SurvivalChecks {
  private SurvivalChecks() {}

  /** A large sample of a known law. */
  @Component
  @Algorithm(name = "survival-curve", summary = "The curve of evenly spaced times")
  public static final class Curves implements Conformance<SurvivalEstimator> {
    @Override
    public Class<SurvivalEstimator> kind() {
      return SurvivalEstimator.class;
    }

    @Override
    public void check(SurvivalEstimator method, Checks checks) {
      SurvivalProblem problem =
          SurvivalProblem.of(Table.of(Column.counting("t", 1, 1000)), "t ~ 1", "t <= 800");
      checks.known(
          "uniform times",
          run ->
              Checks.near(
                  "the survival",
                  method.estimate(problem, Optional.empty(), run).survival("all", 300.5),
                  0.7,
                  0.01));
      checks.deterministic("same bits", run -> method.estimate(problem, Optional.empty(), run));
    }
  }

  /**
   * With x = 1, 0, 1 in the order of the events, the likelihood is r / ((2r + 1)(r + 1)), greatest
   * at r^2 = 1/2.
   */
  @Component
  @Algorithm(name = "cox-regression", summary = "Three events, and a monotone likelihood")
  public static final class Cox implements Conformance<CoxRegression> {
    @Override
    public Class<CoxRegression> kind() {
      return CoxRegression.class;
    }

    private static CoxFit fit(CoxRegression method, Run run, double... x) {
      return method.fit(
          SurvivalProblem.of(
              Table.of(Column.counting("t", 1, x.length), Column.of("x", x)), "t ~ x", "1"),
          CoxRegression.Ties.EFRON,
          run);
    }

    @Override
    public void check(CoxRegression method, Checks checks) {
      checks.known(
          "three events",
          run ->
              Checks.near(
                  "the coefficient",
                  fit(method, run, 1, 0, 1).coefficients().estimates().get("x"),
                  -Math.log(2) / 2,
                  1e-6));
      checks.refuses("monotone", run -> fit(method, run, 1, 1, 0, 0));
      checks.deterministic("same bits", run -> fit(method, run, 1, 0, 1));
      checks.cancellable("stops", run -> fit(method, run, 1, 0, 1));
    }
  }
}
