package org.aleator.api.optimize;

import java.util.Arrays;
import org.aleator.api.InputException;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.UnivariateFunction;

/**
 * Decisions over a finite horizon, with noise that is independent from stage to stage. The
 * functions of a stage take {state, action, noise, stage}, and stages count from 0.
 *
 * @param states the states, in rising order
 * @param actions the actions
 * @param noise the values of the noise
 * @param chances the probability of each
 * @param transition the next state
 * @param cost the cost of a stage; infinite where the action is not allowed
 * @param finalCost the cost of the state that is left after the last stage
 * @param horizon the number of stages
 */
public record DecisionProblem(
    double[] states,
    double[] actions,
    double[] noise,
    double[] chances,
    MultivariateFunction transition,
    MultivariateFunction cost,
    UnivariateFunction finalCost,
    int horizon) {
  /** Checks the grid and the law. */
  public DecisionProblem {
    if (states.length == 0 || actions.length == 0 || horizon < 1) {
      throw new InputException("There must be at least one state, one action and one stage.");
    }
    for (int i = 1; i < states.length; i++) {
      if (!(states[i - 1] < states[i])) {
        throw new InputException(
            "The states must be in rising order, and "
                + states[i]
                + " follows "
                + states[i - 1]
                + ".");
      }
    }
    if (noise.length != chances.length
        || Arrays.stream(chances).anyMatch(p -> p < 0)
        || !(Math.abs(Arrays.stream(chances).sum() - 1) < 1e-9)) {
      throw new InputException(
          "The noise needs a probability for each of its "
              + noise.length
              + " values, and they must add up to 1.");
    }
  }
}
