package org.aleator.api.mcmc;

import java.util.List;
import java.util.function.BiConsumer;
import org.aleator.api.rng.RandomStream;

/**
 * Coordinates that a Gibbs sampler updates together. Java passes each as the option {@code block}.
 */
public sealed interface Block {
  /** The names of the coordinates; that of a vector stands for all its elements. */
  List<String> variables();

  /** A block that takes a step of a kernel, on its conditional law. */
  record Moved(List<String> variables, Kernel kernel) implements Block {}

  /**
   * A block that is drawn from its conditional law, by a function that overwrites its coordinates
   * in the whole point.
   */
  record Drawn(List<String> variables, BiConsumer<double[], RandomStream> conditional)
      implements Block {}
}
