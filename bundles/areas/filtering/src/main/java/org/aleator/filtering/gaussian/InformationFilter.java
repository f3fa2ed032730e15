package org.aleator.filtering.gaussian;

import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.filtering.OnlineFilter;
import org.aleator.api.filtering.StateFilter;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.filtering.Step;
import org.aleator.filtering.core.SmallMatrices;
import org.aleator.numerical.SmallCholesky;
import org.osgi.service.component.annotations.Component;

/** Holds the inverse Y of the covariance, to which an observation adds H' R^-1 H. */
@Component
@Algorithm(
    name = "information",
    summary = "The Kalman filter on the inverse covariance",
    advice = "For a vague start; no covariance may be singular",
    literature = "Anderson and Moore (1979)")
public final class InformationFilter implements StateFilter {
  @Override
  public OnlineFilter start(StateSpaceModel model, Run run) {
    return new Precisions(model, run);
  }

  private static final class Precisions extends GaussianRecursion {
    Precisions(StateSpaceModel model, Run run) {
      super("information", true, model, run);
    }

    /** A pivot under 1e-12 of its diagonal has lost too many digits to be inverted. */
    private static double[] definiteRoot(Step step, double[] matrix, int order) {
      double[] root = SmallCholesky.root(matrix, order);
      for (int k = 0; k < root.length; k += order + 1) {
        if (root[k] * root[k] <= 1e-12 * matrix[k]) {
          throw new InputException(
              "information needs covariances that can be inverted, and at time step "
                  + step.time()
                  + " one is singular or nearly so. Use --method square-root.");
        }
      }
      return root;
    }

    @Override
    double[] initialSpread(Step step, LinearizedLaw initial) {
      return SmallCholesky.inverse(definiteRoot(step, initial.covariance, n), n);
    }

    @Override
    double[] covariance() {
      return SmallCholesky.inverse(SmallCholesky.root(spread, n), n);
    }

    @Override
    void predict(Step step) {
      mean = transition.at(step, mean);
      spread =
          SmallCholesky.inverse(
              definiteRoot(
                  step,
                  SmallMatrices.add(
                      SmallMatrices.sandwich(transition.jacobian, covariance(), n),
                      1,
                      transition.covariance),
                  n),
              n);
    }

    @Override
    double update(Step step, double[] y, int[] present) {
      int m = present.length;
      double[] innovation = innovation(step, y, present);
      double[] noise =
          definiteRoot(
              step,
              SmallMatrices.square(
                  SmallMatrices.rows(observation.root, present, observation.size), m),
              m);
      double[] h =
          SmallCholesky.forward(noise, SmallMatrices.rows(observation.jacobian, present, n), m);
      double[] v = SmallCholesky.forward(noise, innovation, m);
      double[] before = definiteRoot(step, spread, n);
      spread = SmallMatrices.add(SmallMatrices.square(SmallMatrices.transpose(h, m), n), 1, spread);
      double[] after = definiteRoot(step, spread, n);
      double[] shift =
          SmallCholesky.backward(
              after, SmallCholesky.forward(after, SmallMatrices.times(v, h, 1, n), n), n);
      mean = SmallMatrices.add(mean.clone(), 1, shift);
      // The density of y is the likelihood times the prior over the posterior, all at the new mean.
      return SmallMatrices.logNormal(
              SmallMatrices.add(v, -1, SmallMatrices.times(h, shift, m, 1)),
              SmallCholesky.logRootDeterminant(noise, m))
          + SmallMatrices.logNormal(
              SmallMatrices.times(shift, before, 1, n),
              -SmallCholesky.logRootDeterminant(before, n))
          - SmallMatrices.logNormal(new double[n], -SmallCholesky.logRootDeterminant(after, n));
    }
  }
}
