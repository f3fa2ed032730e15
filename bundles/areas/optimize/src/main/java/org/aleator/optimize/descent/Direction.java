package org.aleator.optimize.descent;

import org.aleator.optimize.iteration.Objective;

/** Which way to go from a point. One serves one minimisation. */
@FunctionalInterface
public interface Direction {
  /**
   * A direction, given the gradient with zeros for the variables that bounds hold. The arguments do
   * not outlast the step, and the answer need not.
   */
  double[] from(Objective.At at, double[] gradient);

  /**
   * Learns from a step s that changed the gradient by y. The caller goes on to reuse both arrays.
   */
  default void learn(double[] s, double[] y) {}

  /** Forgets what it has learnt. */
  default void reset(Objective.At at) {}

  /** Whether the last direction's length is a good first guess of the step. */
  default boolean isScaled() {
    return true;
  }
}
