package org.aleator.filtering.gaussian;

import org.aleator.api.Run;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.linalg.Matrix;
import org.aleator.filtering.core.SmallMatrices;
import org.aleator.numerical.SmallCholesky;

/**
 * Holds the covariance itself, and updates it in Joseph's form, a sum of two semidefinite terms.
 */
final class CovarianceRecursion extends FactoredRecursion {
  CovarianceRecursion(String name, boolean linear, StateSpaceModel model, Run run) {
    super(name, linear, model, run);
  }

  @Override
  double[] propagate() {
    return SmallMatrices.add(
        SmallMatrices.sandwich(transition.jacobian, spread, n), 1, transition.covariance);
  }

  @Override
  Gain gain(double[] h, double[] noise, int m) {
    double[] root =
        SmallCholesky.root(
            SmallMatrices.add(
                SmallMatrices.sandwich(h, spread, m), 1, SmallMatrices.square(noise, m)),
            m);
    double[] half = SmallCholesky.forward(root, SmallMatrices.times(h, spread, m, n), m);
    double[] k = SmallMatrices.transpose(SmallCholesky.backward(root, half, m), m);
    double[] kept =
        SmallMatrices.add(Matrix.identity(n).values(), -1, SmallMatrices.times(k, h, n, n));
    double[] after =
        SmallMatrices.add(
            SmallMatrices.sandwich(kept, spread, n),
            1,
            SmallMatrices.square(SmallMatrices.times(k, noise, n, observation.size), n));
    noteCancellation(after);
    return new Gain(root, m, SmallMatrices.transpose(half, m), after);
  }
}
