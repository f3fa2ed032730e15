package org.aleator.filtering.gaussian;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.filtering.OnlineFilter;
import org.aleator.api.filtering.StateFilter;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.filtering.Step;
import org.aleator.filtering.core.SmallMatrices;
import org.osgi.service.component.annotations.Component;

/**
 * Holds a root S of the covariance and only ever rotates it, so the covariance stays semidefinite.
 */
@Component
@Algorithm(
    name = "square-root",
    summary = "The Kalman filter on a root of the covariance",
    advice = "The default for linear Gaussian models: it survives precise observations",
    literature = "Morf and Kailath (1975)")
public final class SquareRootFilter implements StateFilter {
  @Override
  public OnlineFilter start(StateSpaceModel model, Run run) {
    return new Rotations("square-root", model, run);
  }

  static final class Rotations extends FactoredRecursion {
    Rotations(String name, StateSpaceModel model, Run run) {
      super(name, true, model, run);
    }

    @Override
    double[] initialSpread(Step step, LinearizedLaw initial) {
      return initial.root;
    }

    @Override
    double[] covariance() {
      return SmallMatrices.square(spread, n);
    }

    /** Rotates [sqrt Q, F S] to [S, 0]. */
    @Override
    double[] propagate() {
      double[] array = new double[2 * n * n];
      SmallMatrices.copy(transition.root, 0, n, array, 0, 2 * n, n, n);
      SmallMatrices.copy(
          SmallMatrices.times(transition.jacobian, spread, n, n), 0, n, array, n, 2 * n, n, n);
      SmallMatrices.triangulate(array, n);
      return SmallMatrices.block(array, 0, 2 * n, n, n);
    }

    /** Rotates [sqrt R, H S; 0, S] to [L, 0; K L, S]. */
    @Override
    Gain gain(double[] h, double[] noise, int m) {
      int p = observation.size;
      int width = p + n;
      double[] array = new double[(m + n) * width];
      SmallMatrices.copy(noise, 0, p, array, 0, width, m, p);
      SmallMatrices.copy(SmallMatrices.times(h, spread, m, n), 0, n, array, p, width, m, n);
      SmallMatrices.copy(spread, 0, n, array, m * width + p, width, n, n);
      SmallMatrices.triangulate(array, m + n);
      return new Gain(
          SmallMatrices.block(array, 0, width, m, m),
          m,
          SmallMatrices.block(array, m * width, width, n, m),
          SmallMatrices.block(array, m * width + m, width, n, n));
    }
  }
}
