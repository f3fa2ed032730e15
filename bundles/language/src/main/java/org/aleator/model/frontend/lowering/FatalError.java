package org.aleator.model.frontend.lowering;

import java.util.Optional;
import java.util.function.Supplier;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.backend.graph.Primitive;

/** A {@code fatal_error} in compiled code. It is 0 while its argument is, and otherwise throws. */
record FatalError(Supplier<RuntimeException> error) implements Primitive {
  @Override
  public double apply(double[] reached) {
    if (reached[0] == 1) {
      throw error.get();
    }
    return 0;
  }

  @Override
  public Optional<Node> partial(Graph graph, Node node, int argument) {
    return Optional.empty();
  }
}
