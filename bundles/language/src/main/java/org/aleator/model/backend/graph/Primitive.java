package org.aleator.model.backend.graph;

import java.util.Optional;

/** A function of scalars that the graph applies place by place. */
public interface Primitive {
  /** Its value, for folding constants. */
  double apply(double[] arguments);

  /** The derivative of the node, which applies it, by one argument; none if that is zero. */
  Optional<Node> partial(Graph graph, Node node, int argument);

  /** Whether it can pass a derivative of exactly zero to an argument that it did not use. */
  default boolean masks() {
    return false;
  }

  /** Whether it is 0 wherever its first argument is, and so are its derivatives. */
  default boolean isGated() {
    return false;
  }
}
