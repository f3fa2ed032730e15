package org.aleator.optimize.constraints;

import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.MinimizationProblem.Constraint;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.osgi.service.component.annotations.Component;

/** Adds -log(-g) / w for each inequality, for a growing w. */
@Component
@Algorithm(
    name = "barrier",
    summary = "A shrinking logarithmic barrier",
    advice = "For inequalities that every iterate must meet",
    literature = "Fiacco and McCormick (1968)")
public record BarrierMethod(SequentialUnconstrained sequence) implements Minimizer {
  /** A barrier for an inequality, and a penalty for an equality. */
  static final SequentialUnconstrained.Term TERM =
      new SequentialUnconstrained.Term() {
        @Override
        public double value(Constraint constraint, double c, double w, double multiplier) {
          return constraint.equality()
              ? QuadraticPenalty.TERM.value(constraint, c, w, 0)
              : c < 0 ? -Math.log(-c) / w : Double.POSITIVE_INFINITY;
        }

        @Override
        public double slope(Constraint constraint, double c, double w, double multiplier) {
          return constraint.equality()
              ? QuadraticPenalty.TERM.slope(constraint, c, w, 0)
              : -1 / (w * c);
        }
      };

  /** With the defaults. */
  public BarrierMethod() {
    this(SequentialUnconstrained.DEFAULT);
  }

  @Override
  public Minimum minimize(MinimizationProblem problem, Run run) {
    if (problem.constraints().stream().anyMatch(Constraint::equality)) {
      throw new InputException(
          "A barrier cannot hold an equality. Use barrier-penalty or augmented-lagrangian.");
    }
    return sequence.fromInside(problem, TERM, run);
  }
}
