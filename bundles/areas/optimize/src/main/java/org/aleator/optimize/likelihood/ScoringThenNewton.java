package org.aleator.optimize.likelihood;

import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.optimize.LikelihoodMaximizer;
import org.aleator.api.optimize.LikelihoodProblem;
import org.aleator.api.optimize.Minimum;
import org.aleator.optimize.descent.LineSearchDescent;
import org.aleator.optimize.descent.Newton;
import org.osgi.service.component.annotations.Component;

/** Scores until a step gains little, then finishes by Newton's method. */
@Component
@Algorithm(
    name = "scoring-then-newton",
    summary = "Fisher scoring at first, then Newton's method",
    advice = "The steadiness of the one and the finish of the other")
public record ScoringThenNewton(
    @Option(value = "Change over once a step gains less log-likelihood than this", above = 0)
        double changeover,
    LineSearchDescent descent)
    implements LikelihoodMaximizer {
  /** With the defaults. */
  public ScoringThenNewton() {
    this(0.1, LineSearchDescent.DEFAULT);
  }

  @Override
  public Minimum maximize(LikelihoodProblem problem, Run run) {
    double[] last = {Double.POSITIVE_INFINITY};
    return descent.minimize(
        problem.loss(),
        0.9,
        objective ->
            Newton.direction(
                objective,
                at -> {
                  boolean near = !(last[0] - at.f() >= changeover);
                  last[0] = near ? Double.NaN : at.f();
                  return near
                      ? objective.hessian(at.x())
                      : InformationMatrices.expected(problem, at.x(), run);
                },
                run),
        run);
  }
}
