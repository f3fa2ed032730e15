package org.aleator.model.backend.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reverse-mode differentiation, from graph to graph. Applied to its own output it gives second
 * derivatives. An adjoint that is the same in every place stays a scalar.
 */
public final class Gradient {
  private final Graph graph;
  private final Set<Node> varying;
  private final Map<Node, Node> adjoints = new HashMap<>();
  private final Map<Node, Map<Integer, Node>> elementAdjoints = new HashMap<>();

  /** The picks from each node that have an adjoint. */
  private final Map<Node, List<Node>> picks = new HashMap<>();

  /**
   * Nodes whose adjoint may be 0 because they were not used: their own NaN must then not spread.
   */
  private final Set<Node> masked = new HashSet<>();

  private Gradient(Graph graph, Set<Node> varying) {
    this.graph = graph;
    this.varying = varying;
  }

  /** The gradient of a scalar by an input. */
  public static Node of(Graph graph, Node output, Node input) {
    return of(graph, output, graph.constant(1), input);
  }

  /** The gradient by an input of the sum of the output's places, each times its weight. */
  public static Node of(Graph graph, Node output, Node weights, Node input) {
    List<Node> order = Node.ancestry(List.of(output));
    Gradient sweep = new Gradient(graph, Dependence.on(input, order));
    sweep.adjoints.put(output, weights);
    if (!weights.isConstant()) {
      sweep.masked.add(output);
    }
    for (int i = order.size() - 1; i >= 0; i--) {
      Node node = order.get(i);
      Node adjoint = sweep.varying.contains(node) ? sweep.total(node) : null;
      if (adjoint != null && node.equals(input)) {
        return graph.spread(adjoint, input.length());
      } else if (adjoint != null) {
        sweep.passOn(node, adjoint);
      }
    }
    return graph.constant(new double[input.length()]);
  }

  private @Nullable Node total(Node node) {
    Map<Integer, Node> byPlace = elementAdjoints.getOrDefault(node, Map.of());
    List<Node> picked = picks.getOrDefault(node, List.of());
    if (byPlace.isEmpty() && picked.isEmpty()) {
      return adjoints.get(node);
    }
    List<int[]> places = new ArrayList<>();
    List<Node> parts = new ArrayList<>();
    for (Node pick : picked) {
      places.add(((Gather) pick.operation()).places());
      parts.add(graph.spread(Objects.requireNonNull(adjoints.get(pick)), pick.length()));
    }
    if (!byPlace.isEmpty()) {
      places.add(byPlace.keySet().stream().mapToInt(Integer::intValue).toArray());
      parts.add(graph.concat(List.copyOf(byPlace.values())));
    }
    BitSet used = new BitSet();
    places.forEach(some -> Arrays.stream(some).forEach(used::set));
    // Every step of a recurrence is used, by a later one if not from outside.
    if (used.cardinality() < node.length()
        && !adjoints.containsKey(node)
        && !node.applies(ScalarRecurrence.class)) {
      masked.add(node);
    }
    Node zero = graph.constant(0);
    Node scattered =
        picked.isEmpty() && node.length() <= 2 * byPlace.size() + 16
            ? graph.concat(
                IntStream.range(0, node.length())
                    .mapToObj(place -> byPlace.getOrDefault(place, zero))
                    .toList())
            : graph.block(new ScatterAdd(places), node.length(), parts.toArray(Node[]::new));
    return adjoints.merge(node, scattered, graph::add);
  }

  private void passOn(Node node, Node adjoint) {
    int start = 0;
    for (int i = 0; i < node.arguments().size(); i++) {
      Node argument = node.argument(i);
      if (varying.contains(argument)) {
        if (node.type() == Node.Type.ELEMENT) {
          elementAdjoints
              .computeIfAbsent(argument, key -> new TreeMap<>())
              .merge(node.index(), adjoint, graph::add);
        } else if (node.applies(Gather.class) && argument.length() == 1) {
          adjoints.merge(argument, graph.sum(graph.spread(adjoint, node.length())), graph::add);
        } else if (node.applies(Gather.class)) {
          picks.computeIfAbsent(argument, key -> new ArrayList<>()).add(node);
        } else {
          share(node, adjoint, i, start)
              .ifPresent(part -> adjoints.merge(argument, part, graph::add));
        }
        if (masked.contains(node)
            || (node.type() == Node.Type.MAP && node.primitive().masks())
            || (node.type() == Node.Type.BLOCK && node.operation().masks())) {
          masked.add(argument);
        }
      }
      start += argument.length();
    }
  }

  private Optional<Node> share(Node node, Node adjoint, int which, int start) {
    Node argument = node.argument(which);
    if (node.type() == Node.Type.CONCAT) {
      return Optional.of(
          adjoint.length() == 1 ? adjoint : graph.slice(adjoint, start, start + argument.length()));
    }
    if (node.type() == Node.Type.BLOCK) {
      return node.operation().adjoint(graph, node, adjoint, which);
    }
    return placeByPlace(node, adjoint, which)
        .map(
            part ->
                argument.length() == node.length()
                    ? part
                    : part.length() == 1
                        ? graph.multiply(part, graph.constant(node.length()))
                        : graph.sum(part));
  }

  private Optional<Node> placeByPlace(Node node, Node adjoint, int which) {
    if (node.primitive() == Arithmetic.SELECT && which > 0) {
      Node zero = graph.constant(0);
      return Optional.of(
          graph.map(
              Arithmetic.SELECT,
              node.argument(0),
              which == 1 ? adjoint : zero,
              which == 1 ? zero : adjoint));
    }
    if (node.primitive() == Arithmetic.DIVIDE && !masked.contains(node)) {
      Node quotient = graph.divide(adjoint, node.argument(1));
      return Optional.of(
          which == 0 ? quotient : graph.map(Arithmetic.NEGATE, graph.multiply(quotient, node)));
    }
    if (node.primitive() == Arithmetic.SCALE && which == 1) {
      return Optional.of(graph.map(Arithmetic.SCALE, node.argument(0), adjoint));
    }
    return node.primitive()
        .partial(graph, node, which)
        .map(
            partial ->
                graph.map(
                    masked.contains(node) ? Arithmetic.SCALE : Arithmetic.MULTIPLY,
                    adjoint,
                    partial));
  }
}
