package org.aleator.optimize.constraints;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.MinimizationProblem.Constraint;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.osgi.service.component.annotations.Component;

/** Adds w/2 times the square of each violation, for a growing w. */
@Component
@Algorithm(
    name = "penalty",
    summary = "A growing quadratic penalty on violations",
    advice = "Takes any start; the iterates come from outside",
    literature = "Courant (1943)")
public record QuadraticPenalty(SequentialUnconstrained sequence) implements Minimizer {
  static final SequentialUnconstrained.Term TERM =
      new SequentialUnconstrained.Term() {
        @Override
        public double value(Constraint constraint, double c, double w, double multiplier) {
          return AugmentedLagrangian.TERM.value(constraint, c, w, 0);
        }

        @Override
        public double slope(Constraint constraint, double c, double w, double multiplier) {
          return AugmentedLagrangian.TERM.slope(constraint, c, w, 0);
        }
      };

  /** With the defaults. */
  public QuadraticPenalty() {
    this(SequentialUnconstrained.DEFAULT);
  }

  @Override
  public Minimum minimize(MinimizationProblem problem, Run run) {
    return sequence.minimize(problem, TERM, run);
  }
}
