package org.aleator.model.backend.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rules of a tuned graph, which move work from arrays to scalars and make sums of products dot
 * products.
 */
final class Rewrites {
  /** How far a sum is pushed into its operand. */
  private static final int DEPTH = 8;

  private Rewrites() {}

  /**
   * A cheaper form of a map of arrays, perhaps a scalar that stands for every place; null if there
   * is none.
   */
  static @Nullable Node map(Graph graph, Primitive primitive, Node[] arguments) {
    Node[] x = new Node[arguments.length];
    Arrays.setAll(x, i -> narrowed(arguments[i]));
    if (!Arrays.equals(x, arguments)) {
      return graph.apply(primitive, x);
    } else if (primitive == Arithmetic.DIVIDE && x[1].length() == 1) {
      return graph.apply(
          Arithmetic.MULTIPLY, x[0], graph.apply(Arithmetic.DIVIDE, graph.constant(1), x[1]));
    } else if (primitive == Arithmetic.SCALE
        && x[0].isConstant()
        && Arrays.stream(x[0].values()).allMatch(value -> value != 0)) {
      return graph.apply(Arithmetic.MULTIPLY, x);
    }
    return primitive instanceof StaticPrimitive known && known.isCostly()
        ? onceForEachValue(graph, primitive, x)
        : null;
  }

  /**
   * A costly function of counts and of one number, such as a log-gamma, is found once for each
   * count.
   */
  private static @Nullable Node onceForEachValue(Graph graph, Primitive primitive, Node[] x) {
    int[] columns = IntStream.range(0, x.length).filter(i -> x[i].length() > 1).toArray();
    Node[] sources = x.clone();
    int[][] keys = new int[columns.length][];
    for (int c = 0; c < columns.length; c++) {
      keys[c] = keys(x[columns[c]], 3);
      if (keys[c].length == 0) {
        return null;
      }
    }
    Map<List<Integer>, Integer> numbers = new HashMap<>();
    List<Integer> firsts = new ArrayList<>();
    int[] places = new int[keys[0].length];
    for (int i = 0; i < places.length; i++) {
      int row = i;
      places[i] =
          numbers.computeIfAbsent(
              Arrays.stream(keys).map(key -> key[row]).toList(), key -> firsts.size());
      if (places[i] == firsts.size()) {
        firsts.add(i);
      }
      if (2 * firsts.size() > places.length) {
        return null;
      }
    }
    int[] rows = firsts.stream().mapToInt(Integer::intValue).toArray();
    Arrays.stream(columns).forEach(c -> sources[c] = at(graph, x[c], rows));
    return graph.gather(graph.spread(graph.apply(primitive, sources), rows.length), places);
  }

  /** Numbers that are equal wherever the node's places must be; none if that cannot be told. */
  private static int[] keys(Node x, int depth) {
    if (x.isConstant()) {
      Map<Double, Integer> numbers = new HashMap<>();
      return Arrays.stream(x.values())
          .mapToInt(value -> numbers.computeIfAbsent(value, key -> numbers.size()))
          .toArray();
    } else if (x.applies(Gather.class)) {
      return ((Gather) x.operation()).places();
    }
    List<Node> arrays = x.arguments().stream().filter(argument -> argument.length() > 1).toList();
    return depth > 0 && x.type() == Node.Type.MAP && arrays.size() == 1
        ? keys(arrays.get(0), depth - 1)
        : new int[0];
  }

  /** Some places of a node that {@link #keys} could read, without computing the rest. */
  private static Node at(Graph graph, Node x, int[] rows) {
    return x.length() == 1
        ? x
        : x.type() == Node.Type.MAP
            ? graph.apply(
                x.primitive(),
                x.arguments().stream()
                    .map(argument -> at(graph, argument, rows))
                    .toArray(Node[]::new))
            : graph.gather(x, rows);
  }

  /** The scalar that an array repeats, if it does; otherwise the array. */
  private static Node narrowed(Node x) {
    if (x.applies(Gather.class) && x.argument(0).length() == 1) {
      return x.argument(0);
    } else if (!x.isConstant() || x.length() < 2) {
      return x;
    }
    for (double value : x.values()) {
      if (value != x.values()[0]) {
        return x;
      }
    }
    return Node.constant(x.values()[0]);
  }

  static Node sum(Graph graph, Node x) {
    return x.isConstant()
        ? graph.block(ArrayOps.Sum.INSTANCE, 1, x)
        : sum(graph, x, x.length(), DEPTH);
  }

  private static Node sum(Graph graph, Node given, int length, int depth) {
    Node x = narrowed(given);
    if (x.length() == 1) {
      return graph.multiply(x, graph.constant(length));
    } else if (depth > 0
        && (x.applies(Arithmetic.ADD)
            || x.applies(Arithmetic.SUBTRACT)
            || x.applies(Arithmetic.NEGATE))) {
      return graph.map(
          x.primitive(),
          x.arguments().stream()
              .map(term -> sum(graph, term, length, depth - 1))
              .toArray(Node[]::new));
    } else if (depth > 0 && x.applies(Arithmetic.MULTIPLY)) {
      return product(graph, x.argument(0), x.argument(1), depth - 1);
    } else if (x.type() == Node.Type.MAP
        && x.primitive().isGated()
        && x.argument(0).length() == 1) {
      return graph.block(
          new GatedSum(x.primitive(), length), 1, x.arguments().toArray(Node[]::new));
    } else if (LogSum.takes(x)) {
      return graph.block(LogSum.INSTANCE, 1, x.argument(0));
    }
    return graph.block(ArrayOps.Sum.INSTANCE, 1, x);
  }

  /** The sum of a times b, with signs and scalar factors taken outside. */
  private static Node product(Graph graph, Node a, Node b, int depth) {
    if (a.length() == 1 || b.length() == 1) {
      Node array = a.length() == 1 ? b : a;
      return graph.multiply(a.length() == 1 ? a : b, sum(graph, array, array.length(), depth));
    }
    for (int side = 0; side < 2 && depth > 0; side++) {
      Node x = side == 0 ? a : b;
      Node other = side == 0 ? b : a;
      if (x.applies(Arithmetic.NEGATE)) {
        return graph.map(Arithmetic.NEGATE, product(graph, x.argument(0), other, depth - 1));
      }
      for (int i = 0; i < 2 && x.applies(Arithmetic.MULTIPLY); i++) {
        if (x.argument(i).length() == 1) {
          return graph.multiply(x.argument(i), product(graph, x.argument(1 - i), other, depth - 1));
        }
      }
    }
    return graph.block(ArrayOps.Dot.INSTANCE, 1, a, b);
  }
}
