package org.aleator.optimize.likelihood;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.optimize.LikelihoodMaximizer;
import org.aleator.api.optimize.LikelihoodProblem;
import org.aleator.api.optimize.Minimum;
import org.aleator.optimize.descent.LineSearchDescent;
import org.aleator.optimize.descent.Newton;
import org.osgi.service.component.annotations.Component;

/** Newton's method with the expected information in place of the observed. */
@Component
@Algorithm(
    name = "fisher-scoring",
    summary = "Newton's method on the expected information",
    advice = "Steady from a poor start, since its matrix is never indefinite",
    literature = "Fisher (1925)")
public record ByFisherScoring(LineSearchDescent descent) implements LikelihoodMaximizer {
  /** With the defaults. */
  public ByFisherScoring() {
    this(LineSearchDescent.DEFAULT);
  }

  @Override
  public Minimum maximize(LikelihoodProblem problem, Run run) {
    return descent.minimize(
        problem.loss(),
        0.9,
        objective ->
            Newton.direction(
                objective, at -> InformationMatrices.expected(problem, at.x(), run), run),
        run);
  }
}
