package org.aleator.api.optimize;

import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.rng.RandomStream;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * States and the moves between them. A state is never changed once it is made.
 *
 * @param <S> a state
 */
@ConsumerType
public interface SearchSpace<S> {
  /** The number of parts of a state, by which methods scale their effort. */
  int dimension();

  /** A state at random. */
  S random(RandomStream stream);

  /**
   * A neighbour at random; the genetic algorithm's mutation. Each move should be as likely as its
   * reverse.
   */
  S neighbor(S state, RandomStream stream);

  /** All the neighbours, for the methods that look at each. */
  default Stream<S> neighbors(S state) {
    throw new InputException("This method needs a space that can list a state's neighbours.");
  }

  /** A child of two states, for the genetic algorithm. */
  default S cross(S mother, S father, RandomStream stream) {
    throw new InputException("The genetic algorithm needs a space that can cross two states.");
  }
}
