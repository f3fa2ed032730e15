package org.aleator.filtering.gaussian;

import java.util.Arrays;
import org.aleator.api.Run;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.filtering.Step;
import org.aleator.filtering.core.Small;

/**
 * A recursion whose covariances do not depend on the observed values. In a time-invariant model
 * they settle, and a step that starts from the very bits that the last one did reuses its gain,
 * which changes no bit of the answer.
 */
abstract class FactoredRecursion extends GaussianRecursion {
  /** An update: the root L of the innovation's covariance, the gain times L, and the new spread. */
  record Gain(double[] root, double[] gain, double[] spread) {}

  private double[] beforePrediction = {};
  private double[] predicted = {};
  private double[] beforeUpdate = {};
  private int[] lastPresent = {};
  private Gain last = new Gain(predicted, predicted, predicted);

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
    if (!transition.constant || !Arrays.equals(spread, beforePrediction)) {
      beforePrediction = spread;
      predicted = propagate();
    }
    spread = predicted;
  }

  @Override
  final double update(Step step, double[] y, int[] present) {
    double[] innovation = innovation(step, y, present);
    if (!observation.constant
        || !Arrays.equals(spread, beforeUpdate)
        || !Arrays.equals(present, lastPresent)) {
      beforeUpdate = spread;
      lastPresent = present;
      last =
          gain(
              Small.rows(observation.jacobian, present, n),
              Small.rows(observation.root, present, observation.size),
              present.length);
    }
    spread = last.spread();
    return correct(step, innovation, last.root(), last.gain());
  }
}
