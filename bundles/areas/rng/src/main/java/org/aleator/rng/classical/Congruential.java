package org.aleator.rng.classical;

/**
 * A generator whose outputs are those of a congruence, so that number theory gives its lattice and
 * its period.
 */
public interface Congruential extends ClassicalGenerator {
  /** The recurrence. */
  Congruence congruence();

  @Override
  default GeneratorRecurrence start(long seed) {
    return congruence().from(seed);
  }
}
