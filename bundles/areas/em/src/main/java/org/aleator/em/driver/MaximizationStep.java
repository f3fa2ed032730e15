package org.aleator.em.driver;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.em.Expectation;
import org.aleator.api.em.LatentModel;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.Curvature;
import org.aleator.numerical.DifferenceSteps;

/** The ways up Q. */
public final class MaximizationStep {
  private static final double LEAST_BEND = 1e-6;

  private MaximizationStep() {}

  /** The function, with NaN outside the model's parameter space. */
  static MultivariateFunction within(LatentModel model, MultivariateFunction f) {
    return theta -> model.admits(theta) ? f.value(theta) : Double.NaN;
  }

  /** Minus the Hessian. */
  static Matrix information(DifferenceSteps surface) {
    int p = surface.x().length;
    return Matrix.wrap(p, p, Vectors.scaled(-1, surface.hessian().values()));
  }

  /** Q, or a refusal that says who needs it. */
  public static MultivariateFunction q(LatentModel model, Expectation e, String who) {
    return within(
        model,
        e.q()
            .orElseThrow(
                () ->
                    new InputException(
                        who
                            + " needs Q: the expected complete-data log-likelihood, or another minoriser. Give --q.")));
  }

  /** The model's M-step, or else the maximum of Q. */
  public static double[] maximum(LatentModel model, Expectation e, double[] theta, Run run) {
    return e.maximizer()
        .map(Supplier::get)
        .orElseGet(() -> maximum(q(model, e, "Without --m-step, the M-step"), theta, run));
  }

  /**
   * By the minimiser in force, on coordinates whose units are about one standard error. A Newton
   * step then adds the digits that the values of f are too flat to show.
   */
  public static double[] maximum(MultivariateFunction f, double[] from, Run run) {
    double[] steps = DifferenceSteps.fitted(f, from, LEAST_BEND).steps();
    int[] free = IntStream.range(0, from.length).filter(i -> steps[i] > 0).toArray();
    if (free.length == 0) {
      return from;
    }
    UnaryOperator<double[]> point =
        u -> {
          double[] x = from.clone();
          for (int j = 0; j < free.length; j++) {
            x[free[j]] += DifferenceSteps.STEPS_AN_ERROR * steps[free[j]] * u[j];
          }
          return x;
        };
    double here = f.value(from);
    MinimizationProblem problem =
        MinimizationProblem.of(u -> here - f.value(point.apply(u)), new double[free.length]);
    Minimum found =
        run.nested(own -> own.use(Minimizer.class).minimize(problem, own), warning -> {});
    return newton(f, found.value() < 0 ? point.apply(found.x()) : from, run);
  }

  /**
   * One Newton step, halved until f does not fall. Where f is not concave it follows the scaled
   * gradient.
   */
  public static double[] newton(MultivariateFunction f, double[] x, Run run) {
    run.checkpoint();
    DifferenceSteps surface = DifferenceSteps.fitted(f, x, LEAST_BEND);
    double[] g = surface.gradient();
    Matrix information = information(surface);
    double[] direction = new double[x.length];
    Curvature.of(information, surface.free(), Curvature.DIFFERENCED)
        .map(Curvature::covariance)
        .ifPresentOrElse(
            inverse -> inverse.apply(g, direction),
            () ->
                Arrays.setAll(
                    direction, i -> g[i] == 0 ? 0 : g[i] / Math.abs(information.get(i, i))));
    double here = f.value(x);
    for (int halvings = 0; halvings < 50; halvings++) {
      double[] y = x.clone();
      Vectors.axpy(Math.scalb(1.0, -halvings), direction, 0, y, 0, y.length);
      if (f.value(y) >= here - 1e-14 * Math.abs(here)) {
        return y;
      }
    }
    return x;
  }
}
