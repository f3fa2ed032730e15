package org.aleator.filtering.gaussian;

import org.aleator.api.filtering.Conditional;
import org.aleator.api.filtering.NormalLaw;
import org.aleator.api.filtering.Step;
import org.aleator.filtering.core.SmallMatrices;

/** A normal law, linearised at a state. What cannot change is worked out once. */
final class LinearizedLaw {
  final NormalLaw law;
  final int size;
  final double[] jacobian;
  final double[] root;
  final boolean constant;
  double[] covariance = {};

  /** The mean at the origin, if the law is constant. */
  private final double[] intercept;

  LinearizedLaw(Conditional law, int size, int given) {
    this.law = (NormalLaw) law;
    this.size = size;
    jacobian = new double[size * given];
    root = new double[size * size];
    intercept = new double[size];
    constant =
        this.law.isTimeInvariant() && this.law.hasAffineMean() && this.law.hasAdditiveNoise();
  }

  /** Linearises at the state, and returns the mean there. */
  double[] at(Step step, double[] state) {
    if (!constant || covariance.length == 0) {
      if (state.length > 0) {
        law.jacobian(step, state, jacobian);
      }
      law.root(step, state, root);
      covariance = SmallMatrices.square(root, size);
      if (constant) {
        law.mean(step, new double[state.length], intercept);
      }
    }
    if (constant) {
      return SmallMatrices.affine(intercept, jacobian, state);
    }
    double[] mean = new double[size];
    law.mean(step, state, mean);
    return mean;
  }
}
