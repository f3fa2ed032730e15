package org.aleator.optimize.likelihood;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.optimize.LikelihoodMaximizer;
import org.aleator.api.optimize.LikelihoodProblem;
import org.aleator.api.optimize.Minimum;
import org.aleator.optimize.descent.Newton;
import org.osgi.service.component.annotations.Component;

/** Maximises by {@link Newton}, whose matrix is the observed information. */
@Component
@Algorithm(
    name = "newton",
    summary = "Newton's method on the observed information",
    advice = "The fewest steps near the maximum")
public record ByNewton(Newton newton) implements LikelihoodMaximizer {
  /** With the defaults. */
  public ByNewton() {
    this(new Newton());
  }

  @Override
  public Minimum maximize(LikelihoodProblem problem, Run run) {
    return newton.minimize(problem.loss(), run);
  }
}
