package org.aleator.rng.classical;

import java.util.function.LongSupplier;
import org.aleator.api.rng.Generator;
import org.aleator.api.rng.RandomStream;

/** A generator that is one recurrence. */
public interface ClassicalGenerator extends Generator {
  /** At the start of a seed's sequence. */
  GeneratorRecurrence start(long seed);

  @Override
  default RandomStream stream(long seed, long... path) {
    return new UniformStream(start(seed)::uniform);
  }

  @Override
  default LongSupplier raw(long seed) {
    return start(seed)::next;
  }

  @Override
  default boolean splits() {
    return false;
  }
}
