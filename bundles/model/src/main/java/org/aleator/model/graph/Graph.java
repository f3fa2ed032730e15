package org.aleator.model.graph;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds nodes, folding constants and sharing what is computed twice. For one thread at a time. */
public final class Graph {
  private final Map<List<Object>, Node> known = new HashMap<>();
  private int count;

  private Node node(Node.Type type, int length, List<Node> arguments, Object detail, Object key) {
    List<Object> identity = List.of(type, length, arguments, key);
    Node node = known.get(identity);
    if (node == null) {
      node = new Node(count++, type, length, arguments, detail);
      known.put(identity, node);
    }
    return node;
  }

  /** A known scalar. */
  public Node constant(double value) {
    return node(Node.Type.CONSTANT, 1, List.of(), new double[] {value}, value);
  }

  /** Known numbers. The array is kept, and never written. */
  public Node constant(double[] values) {
    return values.length == 1
        ? constant(values[0])
        : node(Node.Type.CONSTANT, values.length, List.of(), values, values);
  }

  /** The array that is handed in under this number. */
  public Node input(int number, int length) {
    return node(Node.Type.INPUT, length, List.of(), number, number);
  }

  /** One place of a node. */
  public Node element(Node of, int place) {
    if (of.isConstant()) {
      return constant(of.values()[place]);
    }
    if (of.type() == Node.Type.CONCAT && of.arguments().size() == of.length()) {
      return of.argument(place);
    }
    return of.length() == 1 && of.type() != Node.Type.INPUT
        ? of
        : node(Node.Type.ELEMENT, 1, List.of(of), place, place);
  }

  /** The parts, end to end. */
  public Node concat(List<Node> given) {
    List<Node> parts = given.stream().filter(part -> part.length() > 0).toList();
    if (parts.size() == 1) {
      return parts.get(0);
    }
    if (parts.stream().allMatch(Node::isConstant)) {
      return constant(
          parts.stream().flatMapToDouble(part -> Arrays.stream(part.values())).toArray());
    }
    return node(Node.Type.CONCAT, parts.stream().mapToInt(Node::length).sum(), parts, "", "");
  }

  /** A primitive, place by place. The arguments are scalars, or of one length. */
  public Node map(Primitive primitive, Node... arguments) {
    int length = 1;
    boolean folds = true;
    for (Node argument : arguments) {
      length = argument.length() == 1 ? length : argument.length();
      folds &= argument.isConstant();
    }
    if (folds) {
      return constant(fold(primitive, arguments, length));
    }
    Node simpler =
        primitive instanceof Arithmetic arithmetic ? simplified(arithmetic, arguments) : null;
    return simpler != null && simpler.length() == length
        ? simpler
        : node(Node.Type.MAP, length, List.of(arguments), primitive, primitive);
  }

  private static double[] fold(Primitive primitive, Node[] arguments, int length) {
    double[] values = new double[length];
    double[] at = new double[arguments.length];
    for (int i = 0; i < length; i++) {
      for (int j = 0; j < at.length; j++) {
        at[j] = arguments[j].values()[arguments[j].length() == 1 ? 0 : i];
      }
      values[i] = primitive.apply(at);
    }
    return values;
  }

  /** Only rules that hold for NaN and infinity too. */
  private @Nullable Node simplified(Arithmetic operation, Node[] x) {
    return switch (operation) {
      case ADD -> x[0].is(0) ? x[1] : x[1].is(0) ? x[0] : null;
      case SUBTRACT -> x[1].is(0) ? x[0] : null;
      case MULTIPLY, SCALE ->
          x[0].is(1)
              ? x[1]
              : x[1].is(1)
                  ? x[0]
                  : x[0].is(-1)
                      ? map(Arithmetic.NEGATE, x[1])
                      : x[1].is(-1) ? map(Arithmetic.NEGATE, x[0]) : null;
      case DIVIDE -> x[1].is(1) ? x[0] : null;
      case NEGATE ->
          x[0].type() == Node.Type.MAP && x[0].primitive() == Arithmetic.NEGATE
              ? x[0].argument(0)
              : null;
      case SELECT -> x[0].is(1) ? x[1] : x[0].is(0) ? x[2] : null;
    };
  }

  /** An operation on whole arrays, whose result has this length. */
  public Node block(ArrayOp operation, int length, Node... arguments) {
    if (Arrays.stream(arguments).allMatch(Node::isConstant)) {
      double[] out = new double[length];
      operation.apply(Arrays.stream(arguments).map(Node::values).toArray(double[][]::new), out);
      return constant(out);
    }
    return node(Node.Type.BLOCK, length, List.of(arguments), operation, operation);
  }

  /** a + b. */
  public Node add(Node a, Node b) {
    return map(Arithmetic.ADD, a, b);
  }

  /** a times b, place by place. */
  public Node multiply(Node a, Node b) {
    return map(Arithmetic.MULTIPLY, a, b);
  }

  /** The sum of the places. */
  public Node sum(Node x) {
    return x.length() == 1 ? x : block(ArrayOps.Sum.INSTANCE, 1, x);
  }

  /** These places of a node, which may repeat. */
  public Node gather(Node x, int[] places) {
    if (places.length == x.length()
        && IntStream.range(0, places.length).allMatch(i -> places[i] == i)) {
      return x;
    }
    return places.length == 1
        ? element(x, places[0])
        : block(new ArrayOps.Pick(places, false), places.length, x);
  }

  /** The places from one up to, but not including, another. */
  public Node slice(Node x, int from, int to) {
    return gather(x, IntStream.range(from, to).toArray());
  }

  /** The node at this length, a scalar being repeated. */
  public Node spread(Node x, int length) {
    return x.length() == length ? x : gather(x, new int[length]);
  }

  /** The transpose of a matrix that is stored by rows. */
  public Node transpose(Node x, int rows, int columns) {
    return gather(
        x, IntStream.range(0, x.length()).map(i -> (i % rows) * columns + i / rows).toArray());
  }

  /** The product of an m by k and a k by n matrix. */
  public Node product(Node a, Node b, int m, int k, int n) {
    return block(new ArrayOps.Product(m, k, n), Math.multiplyExact(m, n), a, b);
  }

  /** The places in rising order; all NaN if one is. */
  public Node sorted(Node x) {
    return x.length() == 1 ? x : block(new ArrayOps.Arrange(false), x.length(), x, x);
  }

  /** The running sums. */
  public Node cumulated(Node x) {
    return x.length() == 1 ? x : block(new ArrayOps.Cumulate(false), x.length(), x);
  }
}
