package org.aleator.api.rng;

import java.util.function.LongSupplier;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.osgi.annotation.versioning.ConsumerType;

/** Makes random streams. */
@ConsumerType
@Kind(name = "rng", summary = "Generates random bits", byDefault = "xoshiro256pp")
public interface Generator {
  /**
   * The stream of a seed and a path, which is the place of a block in its job. The empty path gives
   * the generator's own sequence for the seed; other paths give streams independent of it and of
   * each other.
   */
  RandomStream stream(long seed, long... path);

  /** Whether paths are honoured. If not, a job has one stream, and its blocks run one at a time. */
  default boolean splits() {
    return true;
  }

  /** The generator's own integers for a seed, to be read as unsigned. */
  default LongSupplier raw(long seed) {
    return stream(seed)::nextLong;
  }

  /**
   * A stream that goes on from where one of this generator's was saved.
   *
   * @throws InputException if the state is not one of this generator's
   */
  default RandomStream restore(StreamState state) {
    throw new InputException("The generator " + state.generator() + " cannot restore a state.");
  }
}
