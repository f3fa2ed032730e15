package org.aleator.optimize.constraints;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.MinimizationProblem.Constraint;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.osgi.service.component.annotations.Component;

/**
 * A quadratic penalty, shifted by the last multipliers, so that the weight need not grow without
 * limit.
 */
@Component
@Algorithm(
    name = "augmented-lagrangian",
    summary = "A penalty shifted by estimates of the multipliers",
    advice = "The first choice for constraints",
    literature = "Hestenes (1969); Powell (1969)")
public record AugmentedLagrangian(SequentialUnconstrained sequence) implements Minimizer {
  static final SequentialUnconstrained.Term TERM =
      new SequentialUnconstrained.Term() {
        @Override
        public double value(Constraint constraint, double c, double w, double multiplier) {
          double binding = constraint.equality() ? c : Math.max(c, -multiplier / w);
          return binding * (multiplier + w * binding / 2);
        }

        @Override
        public double slope(Constraint constraint, double c, double w, double multiplier) {
          return constraint.equality() ? multiplier + w * c : Math.max(0, multiplier + w * c);
        }
      };

  /** With the defaults. */
  public AugmentedLagrangian() {
    this(new SequentialUnconstrained(1e-9, 100, 4));
  }

  @Override
  public Minimum minimize(MinimizationProblem problem, Run run) {
    return sequence.minimize(problem, TERM, run);
  }
}
