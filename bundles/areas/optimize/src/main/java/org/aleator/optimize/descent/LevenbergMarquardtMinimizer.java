package org.aleator.optimize.descent;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.kernels.Vectors;
import org.aleator.optimize.iteration.SquareMatrices;
import org.osgi.service.component.annotations.Component;

/**
 * Goes along -(H + l I)^-1 g, where l grows until that is a step downhill and shrinks after each
 * one.
 */
@Component
@Algorithm(
    name = "levenberg-marquardt",
    summary = "Newton's step, damped toward the gradient",
    advice = "From a poor start, where the Hessian is indefinite",
    literature = "Levenberg (1944); Marquardt (1963)")
public record LevenbergMarquardtMinimizer(LineSearchDescent descent) implements Minimizer {
  private static final int MOST_INCREASES = 60;

  /** With the defaults. */
  public LevenbergMarquardtMinimizer() {
    this(LineSearchDescent.DEFAULT);
  }

  @Override
  public Minimum minimize(MinimizationProblem problem, Run run) {
    double[] damping = {Double.NaN};
    return descent.minimize(
        problem,
        0.9,
        objective ->
            (at, gradient) -> {
              int n = gradient.length;
              double[] hessian = objective.hessian(at.x());
              Arrays.setAll(
                  hessian,
                  k ->
                      objective.isHeld(at.x(), at.g(), k / n)
                              || objective.isHeld(at.x(), at.g(), k % n)
                          ? 0
                          : hessian[k]);
              damping[0] =
                  Double.isNaN(damping[0])
                      ? 1e-3 * Math.max(Vectors.largest(hessian), 1e-3 * Vectors.largest(gradient))
                      : Math.max(damping[0] / 10, 1e-20 * Vectors.largest(hessian));
              for (int i = 0; i < MOST_INCREASES; i++, damping[0] *= 4) {
                double[] damped =
                    IntStream.range(0, n * n)
                        .mapToDouble(k -> hessian[k] + (k % (n + 1) == 0 ? damping[0] : 0))
                        .toArray();
                Optional<double[]> step =
                    SquareMatrices.solveDefinite(damped, Vectors.scaled(-1, gradient), run);
                if (step.isPresent()
                    && objective.value(objective.along(at.x(), 1, step.get()))
                        <= at.f() + 4 * Math.ulp(at.f())) {
                  return step.get();
                }
              }
              return Vectors.scaled(-1, gradient);
            },
        run);
  }
}
