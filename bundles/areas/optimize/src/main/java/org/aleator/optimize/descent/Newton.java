package org.aleator.optimize.descent;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.ScaledHessian;
import org.aleator.optimize.iteration.Objective;
import org.osgi.service.component.annotations.Component;

/**
 * Steps to the minimum of the quadratic model. Where the Hessian is indefinite, its eigenvalues are
 * taken by their size.
 */
@Component
@Algorithm(
    name = "newton",
    summary = "Steps to the minimum of the quadratic model",
    advice = "Quadratic, and blind to scale; for up to some hundreds of variables")
public record Newton(LineSearchDescent descent) implements Minimizer {
  /** With the defaults. */
  public Newton() {
    this(LineSearchDescent.DEFAULT);
  }

  @Override
  public Minimum minimize(MinimizationProblem problem, Run run) {
    return descent.minimize(
        problem, 0.9, objective -> direction(objective, at -> objective.hessian(at.x()), run), run);
  }

  /** The Newton direction for any matrix that stands for the Hessian. */
  public static Direction direction(
      Objective objective, Function<Objective.At, double[]> hessian, Run run) {
    return (at, gradient) -> {
      double[] downhill = Vectors.scaled(-1, gradient);
      int[] free =
          IntStream.range(0, gradient.length)
              .filter(i -> !objective.isHeld(at.x(), at.g(), i))
              .toArray();
      return ScaledHessian.of(hessian.apply(at), at.x(), free, run)
          .map(curvature -> curvature.solve(downhill))
          .orElse(downhill);
    };
  }
}
