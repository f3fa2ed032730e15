package org.aleator.optimize.constraints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.MinimizationProblem.Constraint;
import org.aleator.api.optimize.Minimum;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.KarushKuhnTucker;

/**
 * A problem whose small constraints are multiplied up, so that a tolerance means the same for all.
 *
 * @param problem the problem to solve
 * @param factors what each constraint was multiplied by
 */
record ScaledConstraints(MinimizationProblem problem, double[] factors) {
  /**
   * Scales each constraint that changes by less than the threshold as the point moves by its own
   * size.
   */
  static ScaledConstraints at(MinimizationProblem problem, double[] x, double threshold, Run run) {
    KarushKuhnTucker point = new KarushKuhnTucker(problem, x, run);
    List<Constraint> constraints = new ArrayList<>();
    double[] factors = new double[problem.constraints().size()];
    for (Constraint given : problem.constraints()) {
      double size = Math.max(point.sensitivity(given.g()), Math.abs(given.g().value(x)));
      double factor =
          size > 1e-290 && size < threshold ? Math.scalb(1.0, -Math.getExponent(size)) : 1;
      factors[constraints.size()] = factor;
      constraints.add(
          factor == 1 ? given : new Constraint(new Multiple(factor, given.g()), given.equality()));
    }
    return new ScaledConstraints(problem.subjectTo(constraints), factors);
  }

  /** The answer, with the multipliers of the constraints as they were given. */
  Minimum restore(Minimum found) {
    double[] multipliers = found.multipliers().clone();
    Arrays.setAll(multipliers, i -> multipliers[i] * factors[i]);
    return new Minimum(
        found.x(), found.value(), found.point(), multipliers, found.progress(), found.verdict());
  }

  private record Multiple(double factor, MultivariateFunction g) implements MultivariateFunction {
    @Override
    public double value(double[] x) {
      return factor * g.value(x);
    }

    @Override
    public double gradient(double[] x, double[] gradient) {
      double value = g.gradient(x, gradient);
      Vectors.scale(factor, gradient, 0, gradient.length);
      return factor * value;
    }

    @Override
    public void hessian(double[] x, double[] hessian) {
      g.hessian(x, hessian);
      Vectors.scale(factor, hessian, 0, hessian.length);
    }
  }
}
