package org.aleator.model.backend.graph;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** How nodes depend on an input. */
public final class Dependence {
  private Dependence() {}

  /** Those of the nodes, which are in order, that change with the input. */
  static Set<Node> on(Node input, List<Node> order) {
    Set<Node> varying = new HashSet<>(List.of(input));
    for (Node node : order) {
      if (!Collections.disjoint(varying, node.arguments())) {
        varying.add(node);
      }
    }
    return varying;
  }

  /** Whether the output is, by its form, a constant plus a linear function of the input. */
  public static boolean isAffine(Node output, Node input) {
    List<Node> order = Node.ancestry(List.of(output));
    Set<Node> varying = on(input, order);
    return order.stream().filter(varying::contains).allMatch(node -> keepsAffine(node, varying));
  }

  private static boolean keepsAffine(Node node, Set<Node> varying) {
    boolean[] varies = new boolean[node.arguments().size()];
    for (int i = 0; i < varies.length; i++) {
      varies[i] = varying.contains(node.argument(i));
    }
    if (node.type() != Node.Type.MAP) {
      return node.type() != Node.Type.BLOCK || node.operation().isLinear(varies);
    }
    return node.primitive() instanceof Arithmetic arithmetic
        && switch (arithmetic) {
          case ADD, SUBTRACT, NEGATE -> true;
          case MULTIPLY, SCALE -> !(varies[0] && varies[1]);
          case DIVIDE -> !varies[1];
          case SELECT -> !varies[0];
        };
  }

  /**
   * The bulk form of a scalar that is computed from the places of one input by primitives alone:
   * place j becomes input j, of the given length. None if the scalar needs whole arrays.
   */
  public static Optional<Node> lifted(Node output, Node input, Graph into, int length) {
    Map<Node, Node> images = new HashMap<>();
    for (Node node : Node.ancestry(List.of(output))) {
      if (node.type() == Node.Type.ELEMENT && node.argument(0).equals(input)) {
        images.put(node, into.input(node.index(), length));
      } else if (node.length() == 1 && node.isConstant()) {
        images.put(node, into.constant(node.values()));
      } else if (node.length() == 1
          && node.type() == Node.Type.MAP
          && images.keySet().containsAll(node.arguments())) {
        images.put(
            node,
            into.map(
                node.primitive(), node.arguments().stream().map(images::get).toArray(Node[]::new)));
      } else if (!node.equals(input)) {
        return Optional.empty();
      }
    }
    return Optional.ofNullable(images.get(output));
  }
}
