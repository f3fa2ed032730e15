package org.aleator.filtering.gaussian;

import org.aleator.api.Run;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.linalg.Matrix;
import org.aleator.filtering.core.Small;

/**
 * Holds the covariance itself, and updates it in Joseph's form, a sum of two semidefinite terms.
 */
final class CovarianceRecursion extends FactoredRecursion {
  CovarianceRecursion(String name, boolean linear, StateSpaceModel model, Run run) {
    super(name, linear, model, run);
  }

  @Override
  double[] propagate() {
    return Small.add(Small.sandwich(transition.jacobian, spread, n), 1, transition.covariance);
  }

  @Override
  Gain gain(double[] h, double[] noise, int m) {
    double[] root =
        Small.root(Small.add(Small.sandwich(h, spread, m), 1, Small.square(noise, m)), m);
    double[] half = Small.solve(root, Small.times(h, spread, m, n), m);
    double[] k = Small.transpose(Small.solveTransposed(root, half, m), m);
    double[] kept = Small.add(Matrix.identity(n).values(), -1, Small.times(k, h, n, n));
    return new Gain(
        root,
        m,
        Small.transpose(half, m),
        Small.add(
            Small.sandwich(kept, spread, n),
            1,
            Small.square(Small.times(k, noise, n, observation.size), n)));
  }
}
