package org.aleator.model.backend.graph;

import java.util.Arrays;
import java.util.Optional;

/**
 * The sum of a gated primitive over so many places, which costs nothing while its one gate is 0.
 */
record GatedSum(Primitive primitive, int length) implements ArrayOp {
  /** Whether the gate is known to be 0 in every place. */
  static boolean isShut(Node gate) {
    return gate.isConstant() && Arrays.stream(gate.values()).allMatch(value -> value == 0);
  }

  @Override
  public void apply(double[][] arguments, double[] out) {
    out[0] = arguments[0][0] == 0 ? 0 : total(arguments);
  }

  private double total(double[][] arguments) {
    double[] at = new double[arguments.length];
    double total = 0;
    for (int i = 0; i < length; i++) {
      for (int j = 0; j < at.length; j++) {
        at[j] = arguments[j][arguments[j].length == 1 ? 0 : i];
      }
      total += primitive.apply(at);
    }
    return total;
  }

  @Override
  public Optional<Node> adjoint(Graph graph, Node node, Node adjoint, int argument) {
    Node terms = graph.apply(primitive, node.arguments().toArray(Node[]::new));
    return primitive
        .partial(graph, terms, argument)
        .map(partial -> graph.spread(partial, length))
        .map(partial -> node.argument(argument).length() == 1 ? graph.sum(partial) : partial)
        .map(partial -> graph.map(Arithmetic.SCALE, adjoint, partial));
  }

  @Override
  public boolean isLinear(boolean[] varying) {
    return false;
  }
}
