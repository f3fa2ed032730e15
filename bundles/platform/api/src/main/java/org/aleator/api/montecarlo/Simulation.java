package org.aleator.api.montecarlo;

import org.aleator.api.rng.RandomStream;
import org.osgi.annotation.versioning.ConsumerType;

/** A random number whose mean is wanted. It takes all its randomness from the stream. */
@ConsumerType
@FunctionalInterface
public interface Simulation {
  /** One value. */
  double simulate(RandomStream stream);

  /** Fills the first count places with independent values. */
  default void simulate(RandomStream stream, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = simulate(stream);
    }
  }
}
