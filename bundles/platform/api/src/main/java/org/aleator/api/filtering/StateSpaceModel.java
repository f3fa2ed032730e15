package org.aleator.api.filtering;

import java.util.List;
import java.util.stream.Stream;

/**
 * A hidden Markov process and how it is observed.
 *
 * @param states the names of the state's coordinates
 * @param observed the names of an observation's coordinates
 * @param inputs the names of the numbers that each step is given
 * @param initial the state at the first observation; it is given no coordinates
 * @param transition the state, given the one before
 * @param observation the observation, given the state
 */
public record StateSpaceModel(
    List<String> states,
    List<String> observed,
    List<String> inputs,
    Conditional initial,
    Conditional transition,
    Conditional observation) {
  /** The law of the state at a step. */
  public Conditional dynamics(Step step) {
    return step.time() == 1 ? initial : transition;
  }

  /** Whether the Kalman filter is exact for it. */
  public boolean isLinearGaussian() {
    return Stream.of(initial, transition, observation)
        .allMatch(
            law ->
                law instanceof NormalLaw normal
                    && normal.hasAffineMean()
                    && normal.hasAdditiveNoise());
  }
}
