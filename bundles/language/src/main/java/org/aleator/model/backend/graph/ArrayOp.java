package org.aleator.model.backend.graph;

import java.util.Optional;

/** An operation on whole arrays. It has no state that changes. */
public interface ArrayOp {
  /** Fills in the output. */
  void apply(double[][] arguments, double[] out);

  /** What the node, which applies it, adds to one argument's adjoint; none if that is zero. */
  Optional<Node> adjoint(Graph graph, Node node, Node adjoint, int argument);

  /** Whether it is linear in the marked arguments taken together. */
  boolean isLinear(boolean[] varying);

  /** Whether it can pass a derivative of exactly zero to a place that it did not use. */
  default boolean masks() {
    return false;
  }
}
