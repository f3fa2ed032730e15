package org.aleator.model.backend.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * Rolls unrolled loops up again, into another graph.
 *
 * <p>The scalar nodes that one site of the program made are a group. A group that does not depend
 * on itself becomes one operation on arrays. Groups that depend on each other in a circle are cut
 * into levels, which become arrays if they are wide, as in a sum within each row; if they are
 * narrow, as in a time series, they become one {@link ScalarRecurrence}.
 */
public final class Vectoriser {
  private static final int FEWEST_IN_ARRAY = 4;
  private static final int NARROWEST_LEVEL = 12;
  private static final int FEWEST_IN_RECURRENCE = 64;

  private final Graph graph;
  private final NodeImages images;
  private final List<List<Node>> groups = new ArrayList<>();
  private final int[] groupOf;
  private final int[] levelOf;

  private Vectoriser(Graph into, NodeImages images, int size) {
    this.graph = into;
    this.images = images;
    this.groupOf = new int[size];
    this.levelOf = new int[size];
  }

  /** The same outputs in another graph, where the inputs have these lengths. */
  public static List<Node> of(List<Node> outputs, Graph into, int... inputLengths) {
    List<Node> order = Node.ancestry(outputs);
    int size = order.isEmpty() ? 1 : order.get(order.size() - 1).id() + 1;
    NodeImages images = new NodeImages(into, size, inputLengths);
    new Vectoriser(into, images, size).roll(order);
    return outputs.stream().map(images::whole).toList();
  }

  private void roll(List<Node> order) {
    Map<List<Object>, Integer> numbers = new HashMap<>();
    List<Set<Integer>> needs = new ArrayList<>();
    for (Node node : order) {
      if (node.isConstant()) {
        continue;
      } else if (node.type() == Node.Type.ELEMENT) {
        groupOf[node.id()] = groupOf[node.argument(0).id()];
        continue;
      }
      int group = numbers.computeIfAbsent(likeness(node), key -> groups.size());
      if (group == groups.size()) {
        groups.add(new ArrayList<>());
        needs.add(new HashSet<>());
      }
      groups.get(group).add(node);
      groupOf[node.id()] = group;
      for (Node argument : node.arguments()) {
        if (!argument.isConstant()) {
          needs.get(group).add(groupOf[argument.id()]);
        }
      }
    }
    for (List<Integer> circle : StronglyConnectedComponents.of(needs)) {
      int first = circle.get(0);
      if (circle.size() == 1 && !needs.get(first).contains(first)) {
        emit(groups.get(first));
      } else {
        emitCircle(
            circle.stream()
                .flatMap(group -> groups.get(group).stream())
                .sorted(Comparator.comparingInt(Node::id))
                .toList());
      }
    }
  }

  private static boolean isScalarMap(Node node) {
    return node.type() == Node.Type.MAP && node.length() == 1;
  }

  private static List<Object> likeness(Node node) {
    if (isScalarMap(node)) {
      return List.of(node.site(), node.primitive());
    }
    boolean rowOfData =
        node.length() == 1 && node.applies(ArrayOps.Product.class) && node.argument(0).isConstant();
    return rowOfData ? List.of(node.site(), node.operation(), node.argument(1)) : List.of(node);
  }

  private void emitCircle(List<Node> members) {
    Map<Long, List<Node>> levels = new TreeMap<>();
    for (Node node : members) {
      for (Node argument : node.arguments()) {
        int below =
            levelOf[(argument.type() == Node.Type.ELEMENT ? argument.argument(0) : argument).id()];
        levelOf[node.id()] = Math.max(levelOf[node.id()], below + 1);
      }
      levels
          .computeIfAbsent(
              (long) levelOf[node.id()] << 32 | groupOf[node.id()], key -> new ArrayList<>())
          .add(node);
    }
    members.forEach(node -> levelOf[node.id()] = 0);
    boolean narrow =
        members.size() >= FEWEST_IN_RECURRENCE && members.size() < NARROWEST_LEVEL * levels.size();
    if (narrow && members.stream().allMatch(ScalarRecurrence::takes)) {
      emitRecurrence(members);
    } else {
      levels.values().forEach(this::emit);
    }
  }

  private void emitRecurrence(List<Node> steps) {
    Set<Node> inside = new HashSet<>(steps);
    List<Node> inputs =
        images.bySource(
            steps.stream()
                .flatMap(step -> step.arguments().stream())
                .filter(argument -> !inside.contains(argument))
                .distinct()
                .toList());
    Map<Node, Integer> places = new HashMap<>();
    BitSet constants = new BitSet();
    for (Node input : inputs) {
      constants.set(places.size(), input.isConstant());
      places.put(input, places.size());
    }
    steps.forEach(step -> places.put(step, places.size()));
    int[][] arguments =
        steps.stream()
            .map(
                step ->
                    step.arguments().stream()
                        .mapToInt(argument -> Objects.requireNonNull(places.get(argument)))
                        .toArray())
            .toArray(int[][]::new);
    Node values =
        graph.block(
            new ScalarRecurrence(inputs.size(), constants, steps, arguments),
            places.size(),
            images.array(inputs));
    images.put(steps, values, inputs.size());
  }

  /** Nodes that are alike, and whose arguments all have images. */
  private void emit(List<Node> like) {
    Node first = like.get(0);
    if (like.size() < FEWEST_IN_ARRAY) {
      like.forEach(node -> images.put(List.of(node), alone(node), 0));
    } else if (first.type() == Node.Type.MAP) {
      Node[] operands = new Node[first.arguments().size()];
      Arrays.setAll(
          operands, j -> images.array(like.stream().map(node -> node.argument(j)).toList()));
      images.put(like, graph.map(first.primitive(), operands), 0);
    } else {
      Node rows = graph.concat(like.stream().map(node -> node.argument(0)).toList());
      images.put(
          like,
          graph.product(
              rows, images.whole(first.argument(1)), like.size(), first.argument(0).length(), 1),
          0);
    }
  }

  private Node alone(Node node) {
    if (node.type() == Node.Type.INPUT) {
      return images.input(node.index());
    } else if (node.type() == Node.Type.CONCAT) {
      return images.array(node.arguments());
    } else if (node.applies(ArrayOps.Sum.class) && node.argument(0).type() == Node.Type.CONCAT) {
      return images.sum(node.argument(0).arguments());
    }
    Node[] arguments = node.arguments().stream().map(images::whole).toArray(Node[]::new);
    if (node.type() == Node.Type.MAP) {
      return graph.map(node.primitive(), arguments);
    } else if (node.applies(Gather.class)) {
      return graph.gather(arguments[0], ((Gather) node.operation()).places());
    }
    return node.applies(ArrayOps.Sum.class)
        ? graph.sum(arguments[0])
        : graph.block(node.operation(), node.length(), arguments);
  }
}
