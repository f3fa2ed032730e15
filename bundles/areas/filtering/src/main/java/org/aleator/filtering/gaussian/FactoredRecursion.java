package org.aleator.filtering.gaussian;

import java.util.Arrays;
import org.aleator.api.Run;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.filtering.Step;
import org.aleator.filtering.core.SmallMatrices;

/**
 * A recursion whose covariances do not depend on the observed values, so that a time-invariant
 * model can reuse its {@link SteadyStateCache} gains.
 */
abstract class FactoredRecursion extends GaussianRecursion {
  private final SteadyStateCache<double[]> predictions = new SteadyStateCache<>();
  private final SteadyStateCache<Gain> gains = new SteadyStateCache<>();
  private int[] lastPresent = {};

  FactoredRecursion(String name, boolean linear, StateSpaceModel model, Run run) {
    super(name, linear, model, run);
  }

  /** The spread after the transition. */
  abstract double[] propagate();

  /** The update for m coordinates, from their rows of the Jacobian and of the noise's root. */
  abstract Gain gain(double[] h, double[] noise, int m);

  @Override
  final void predict(Step step) {
    mean = transition.at(step, mean);
    spread = transition.constant ? predictions.of(spread, this::propagate) : propagate();
  }

  @Override
  final double update(Step step, double[] y, int[] present) {
    double[] innovation = innovation(step, y, present);
    if (!Arrays.equals(present, lastPresent)) {
      lastPresent = present;
      gains.clear();
    }
    return correct(
        step,
        innovation,
        observation.constant ? gains.of(spread, () -> gainOf(present)) : gainOf(present));
  }

  private Gain gainOf(int[] present) {
    return gain(
        SmallMatrices.rows(observation.jacobian, present, n),
        SmallMatrices.rows(observation.root, present, observation.size),
        present.length);
  }
}
