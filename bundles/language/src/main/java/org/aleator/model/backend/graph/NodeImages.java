package org.aleator.model.backend.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Where the {@link Vectoriser} has put each node of the old graph: from some place on, in a node of
 * the new one.
 */
final class NodeImages {
  /** Stands for the source of every constant. */
  private static final Node CONSTANTS = Node.constant(0);

  private final Graph graph;
  private final Node[] sources;
  private final int[] offsets;
  private final int[] inputLengths;

  NodeImages(Graph graph, int size, int[] inputLengths) {
    this.graph = graph;
    this.sources = new Node[size];
    this.offsets = new int[size];
    this.inputLengths = inputLengths;
  }

  Node input(int number) {
    return graph.input(number, inputLengths[number]);
  }

  void put(List<Node> nodes, Node source, int from) {
    for (int i = 0; i < nodes.size(); i++) {
      sources[nodes.get(i).id()] = source;
      offsets[nodes.get(i).id()] = from + i;
    }
  }

  private Node source(Node node) {
    return node.isConstant()
        ? CONSTANTS
        : sources[(node.type() == Node.Type.ELEMENT ? node.argument(0) : node).id()];
  }

  private int offset(Node node) {
    return node.type() == Node.Type.ELEMENT
        ? offsets[node.argument(0).id()] + node.index()
        : offsets[node.id()];
  }

  /** The image of one node. */
  Node whole(Node node) {
    return node.isConstant()
        ? node
        : node.length() == 1 ? graph.element(source(node), offset(node)) : source(node);
  }

  /** The positions in the list of the nodes of each source. An array is a source of its own. */
  private Collection<List<Integer>> grouped(List<Node> nodes) {
    Map<Object, List<Integer>> positions = new LinkedHashMap<>();
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      Object key = node.length() > 1 ? (Object) i : node.isConstant() ? "" : source(node);
      positions.computeIfAbsent(key, source -> new ArrayList<>()).add(i);
    }
    return positions.values();
  }

  /** Scalars, in the order that is cheapest to make an {@link #array} of. */
  List<Node> bySource(List<Node> nodes) {
    return grouped(nodes).stream()
        .flatMap(
            positions ->
                positions.stream().map(nodes::get).sorted(Comparator.comparingInt(this::offset)))
        .toList();
  }

  private Node part(List<Node> nodes, List<Integer> positions) {
    Node first = nodes.get(positions.get(0));
    if (positions.size() == 1) {
      return whole(first);
    } else if (first.isConstant()) {
      return graph.constant(
          positions.stream().mapToDouble(i -> nodes.get(i).values()[0]).toArray());
    }
    int[] places = positions.stream().mapToInt(i -> offset(nodes.get(i))).toArray();
    return Arrays.stream(places).allMatch(place -> place == places[0])
        ? graph.spread(whole(first), places.length)
        : graph.gather(source(first), places);
  }

  /**
   * The images of the nodes, end to end: one gather from each source, and one more to interleave
   * them.
   */
  Node array(List<Node> nodes) {
    int[] starts = new int[nodes.size() + 1];
    for (int i = 0; i < nodes.size(); i++) {
      starts[i + 1] = starts[i] + nodes.get(i).length();
    }
    int[] places = new int[starts[nodes.size()]];
    List<Node> parts = new ArrayList<>();
    int next = 0;
    for (List<Integer> positions : grouped(nodes)) {
      parts.add(part(nodes, positions));
      for (int position : positions) {
        for (int place = starts[position]; place < starts[position + 1]; place++) {
          places[place] = next++;
        }
      }
    }
    return graph.gather(graph.concat(parts), places);
  }

  /**
   * The sum of the images, which needs no order: a source that is used throughout is weighted by
   * its counts.
   */
  Node sum(List<Node> nodes) {
    List<Node> totals = new ArrayList<>();
    for (List<Integer> positions : grouped(nodes)) {
      Node first = nodes.get(positions.get(0));
      double[] counts =
          new double
              [first.isConstant() || positions.size() < source(first).length()
                  ? 0
                  : source(first).length()];
      if (counts.length > 0) {
        positions.forEach(i -> counts[offset(nodes.get(i))]++);
      }
      boolean throughout = counts.length > 0 && Arrays.stream(counts).allMatch(count -> count > 0);
      totals.add(
          graph.sum(
              throughout
                  ? graph.multiply(source(first), graph.constant(counts))
                  : part(nodes, positions)));
    }
    return graph.sum(graph.concat(totals));
  }
}
