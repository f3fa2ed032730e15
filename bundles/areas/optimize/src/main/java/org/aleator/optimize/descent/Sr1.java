package org.aleator.optimize.descent;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.kernels.Vectors;
import org.aleator.optimize.iteration.SquareMatrices;
import org.osgi.service.component.annotations.Component;

/** The symmetric rank-one update, skipped when its denominator is nearly zero. */
@Component
@Algorithm(
    name = "sr1",
    summary = "Quasi-Newton with the symmetric rank-one update",
    advice = "Often the closest estimate of the Hessian, but it may lose definiteness and restart")
public record Sr1(LineSearchDescent descent) implements Minimizer {
  /** With the defaults. */
  public Sr1() {
    this(LineSearchDescent.DEFAULT);
  }

  @Override
  public Minimum minimize(MinimizationProblem problem, Run run) {
    return descent.minimize(
        problem,
        0.9,
        objective ->
            new InverseHessian(
                (h, s, y, hy) -> {
                  double[] v = Vectors.plus(s, -1, hy);
                  double vy = Vectors.dot(v, y);
                  if (Math.abs(vy) > 1e-8 * Vectors.norm(v) * Vectors.norm(y)) {
                    SquareMatrices.addOuter(h, 1 / vy, v, v);
                  }
                }),
        run);
  }
}
