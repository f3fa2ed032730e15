package org.aleator.optimize.descent;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.kernels.Vectors;
import org.aleator.optimize.iteration.IterationHistory;
import org.aleator.optimize.iteration.SquareMatrices;
import org.osgi.service.component.annotations.Component;

/** Newton's method with a Hessian from forward differences of the gradient. */
@Component
@Algorithm(
    name = "discrete-newton",
    summary = "Newton's method with a Hessian from differences of the gradient",
    advice = "When only the gradient is known")
public record DiscreteNewton(LineSearchDescent descent) implements Minimizer {
  /** With the defaults. */
  public DiscreteNewton() {
    this(LineSearchDescent.DEFAULT);
  }

  @Override
  public Minimum minimize(MinimizationProblem problem, Run run) {
    return descent.minimize(
        problem,
        0.9,
        objective ->
            Newton.direction(
                objective,
                at -> {
                  int n = at.x().length;
                  double[] hessian = SquareMatrices.square(n);
                  for (int j = 0; j < n; j++) {
                    double[] x = at.x().clone();
                    double step = 1e-7 * (Math.abs(x[j]) + IterationHistory.LEAST_SIZE);
                    x[j] += x[j] + step > problem.upper()[j] ? -step : step;
                    Vectors.axpy(
                        1 / (x[j] - at.x()[j]),
                        Vectors.plus(objective.at(x).g(), -1, at.g()),
                        0,
                        hessian,
                        j * n,
                        n);
                  }
                  return hessian;
                },
                run),
        run);
  }
}
