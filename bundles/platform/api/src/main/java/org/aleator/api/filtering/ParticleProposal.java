package org.aleator.api.filtering;

import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.rng.RandomStream;
import org.osgi.annotation.versioning.ConsumerType;

/** Moves particles with an eye on the observation. */
@ConsumerType
@Kind(
    name = "particle-proposal",
    summary = "Proposes the particles of a guided filter",
    byDefault = "laplace")
public interface ParticleProposal {
  /**
   * The proposal for a model.
   *
   * @throws InputException if it does not suit the model
   */
  Guide prepare(StateSpaceModel model, Run run);

  /** A proposal that is bound to its model. Any number of threads may use it. */
  @ConsumerType
  @FunctionalInterface
  interface Guide {
    /**
     * Draws a successor of each of count particles, and returns the logarithm of the dynamics'
     * density over the proposal's for each.
     */
    double[] propose(
        Step step,
        double[][] previous,
        double[] observation,
        RandomStream stream,
        double[][] out,
        int count);
  }
}
