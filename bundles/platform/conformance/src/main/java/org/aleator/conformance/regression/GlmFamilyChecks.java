package org.aleator.conformance.regression;

import java.util.Map;
import java.util.stream.DoubleStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Named;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.regression.AlgorithmChoice;
import org.aleator.api.regression.GeneralizedLinearRegression;
import org.aleator.api.regression.GlmFamily;
import org.aleator.api.regression.GlmFit;
import org.aleator.api.regression.GlmProblem;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.result.Interval;
import org.osgi.service.component.annotations.Component;

/** A family's deviance is that of its variance, and its fit of groups gives their means. */
@Component
@Algorithm(
    name = "glm-family",
    summary = "The deviance follows from the variance, and group means are fitted")
public final class GlmFamilyChecks implements Conformance<GlmFamily> {
  @Override
  public Class<GlmFamily> kind() {
    return GlmFamily.class;
  }

  /** The value at a share of the way through the support, or through ten units of it. */
  private static double inside(GlmFamily family, double share) {
    Interval support = family.support();
    double low =
        Double.isFinite(support.lower()) ? support.lower() : Math.min(0, support.upper() - 10);
    return low + share * Math.min(10, support.upper() - low);
  }

  @Override
  public void check(GlmFamily given, Checks checks) {
    checks.known(
        "deviance",
        run -> {
          GlmFamily family = given.prepared(run);
          for (double share : new double[] {0.1, 0.4, 0.8}) {
            double y = inside(family, 0.3);
            double mu = inside(family, share);
            double h = 1e-5 * (mu - y);
            Checks.require(family.variance(mu) > 0, "the variance at " + mu + " is not positive");
            Checks.near("the deviance of a perfect fit", family.deviance(mu, mu), 0, 1e-10);
            double slope = 2 * (mu - y) / family.variance(mu);
            Checks.near(
                "the slope of the deviance at " + mu,
                (family.deviance(y, mu + h) - family.deviance(y, mu - h)) / (2 * h),
                slope,
                1e-5 * Math.abs(slope));
          }
        });
    checks.known(
        "group means",
        run -> {
          GlmFamily family = given.prepared(run);
          double[] y =
              DoubleStream.of(0.1, 0.2, 0.6, 0.3, 0.6, 0.9)
                  .map(share -> inside(family, share))
                  .toArray();
          ModelSpecification model =
              ModelSpecification.of(
                  Table.of(Column.of("x", 0, 0, 0, 1, 1, 1), Column.of("y", y)), "y ~ x");
          GlmFit fit =
              run.use(GeneralizedLinearRegression.class)
                  .fit(
                      GlmProblem.of(model, AlgorithmChoice.of(new Named<>("checked", given))), run);
          Checks.require(fit.verdict().isOk(), fit.verdict().reason());
          Checks.near("the first mean", fit.predict(Map.of("x", 0)), inside(family, 0.3), 1e-6);
          Checks.near("the second mean", fit.predict(Map.of("x", 1)), inside(family, 0.6), 1e-6);
        });
  }
}
