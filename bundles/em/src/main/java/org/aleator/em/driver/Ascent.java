package org.aleator.em.driver;

import java.util.Arrays;
import java.util.function.Supplier;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.em.Expectation;
import org.aleator.api.em.LatentModel;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.linalg.Matrix;
import org.aleator.kernels.Vectors;

/** The ways up Q. */
public final class Ascent {
  private Ascent() {}

  /** Q, or a refusal that says who needs it. */
  public static MultivariateFunction q(LatentModel model, Expectation e, String who) {
    return Surface.within(
        model,
        e.q()
            .orElseThrow(
                () ->
                    new InputException(
                        who + " needs Q, the expected complete-data log-likelihood. Give --q.")));
  }

  /** The model's M-step, or else the maximum of Q. */
  public static double[] maximum(LatentModel model, Expectation e, double[] theta, Run run) {
    return e.maximizer()
        .map(Supplier::get)
        .orElseGet(() -> maximum(q(model, e, "Without --m-step, the M-step"), theta, run));
  }

  /** By Newton's method. */
  public static double[] maximum(MultivariateFunction f, double[] from, Run run) {
    double[] x = from;
    for (int i = 0; i < 100; i++) {
      double before = f.value(x);
      x = newton(f, x, run);
      if (!(f.value(x) - before > 1e-13 * (1 + Math.abs(before)))) {
        break;
      }
    }
    return x;
  }

  /**
   * One Newton step, halved until f does not fall. Where f is not concave it follows the scaled
   * gradient.
   */
  public static double[] newton(MultivariateFunction f, double[] x, Run run) {
    run.checkpoint();
    Surface surface = Surface.of(f, x, 1e-6);
    double[] g = surface.gradient();
    Matrix information = surface.information();
    double[] direction = new double[x.length];
    surface
        .inverse(information, run)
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
