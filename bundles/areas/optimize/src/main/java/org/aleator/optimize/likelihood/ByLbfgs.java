package org.aleator.optimize.likelihood;

import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.optimize.LikelihoodMaximizer;
import org.aleator.api.optimize.LikelihoodProblem;
import org.aleator.api.optimize.Minimum;
import org.aleator.optimize.descent.Lbfgs;
import org.osgi.service.component.annotations.Component;

/** Maximises by {@link Lbfgs}. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "lbfgs",
    summary = "Limited-memory BFGS, with bounds",
    advice = "The first choice")
public record ByLbfgs(Lbfgs lbfgs) implements LikelihoodMaximizer {
  /** With the defaults. */
  public ByLbfgs() {
    this(new Lbfgs());
  }

  @Override
  public Minimum maximize(LikelihoodProblem problem, Run run) {
    return lbfgs.minimize(problem.loss(), run);
  }
}
