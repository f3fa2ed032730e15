package org.aleator.variates.universal;

import java.util.function.DoubleUnaryOperator;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.numerical.UpperHull;
import org.aleator.variates.survey.DensitySurvey;
import org.aleator.variates.survey.UnivariateSurvey;
import org.osgi.service.component.annotations.Component;

/** The hull is made of the tangents to the log density. */
@Component
@Algorithm(
    name = "adaptive-rejection",
    summary = "A log-concave density, under a hull of tangents that tightens as it goes",
    advice = "When the density is costly, since it is soon hardly evaluated",
    literature = "Gilks and Wild (1992)")
public final class AdaptiveRejection implements VariateMethod {
  @Override
  public Variates prepare(Target target, Run run) {
    Target.Density density = NumericalInversion.continuous(target, run);
    UnivariateSurvey line = new UnivariateSurvey(density, run);
    double step = 1e-6 * line.scale()[0];
    // A named law brings no derivative, and its differences must be on its own scale.
    DoubleUnaryOperator slope =
        target instanceof Target.Density
            ? x -> slope(density, x)
            : x -> (line.log(x + step) - line.log(x - step)) / ((x + step) - (x - step));
    return LogConcaveHull.sampler(line, slope, UpperHull::ofTangents);
  }

  private static double slope(Target.Density density, double x) {
    double[] at = {x};
    double[] gradient = new double[1];
    double whole = DensitySurvey.log(density, at);
    double slope = 0;
    for (MultivariateFunction term : density.logTerms()) {
      double share = Math.exp(term.gradient(at, gradient) - whole);
      slope += share > 0 ? share * gradient[0] : 0;
    }
    return slope;
  }
}
