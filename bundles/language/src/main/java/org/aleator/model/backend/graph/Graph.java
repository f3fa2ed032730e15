package org.aleator.model.backend.graph;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds nodes, folding constants and sharing what is computed twice. For one thread at a time. */
public final class Graph {
  /** The most parts of a concatenation that are searched for one place. */
  private static final int MOST_SEARCHED = 64;

  private final Map<List<Object>, Node> known = new HashMap<>();
  private final boolean tuned;
  private final Unrolling unrolling = new Unrolling(this);
  private int count;
  private int site;
  private double @Nullable [] point;

  /** One that keeps the order of every operation, as a formula has it. */
  public Graph() {
    this(false);
  }

  private Graph(boolean tuned) {
    this.tuned = tuned;
  }

  /** One that may also rearrange arithmetic, by {@link Rewrites} that can change the last bits. */
  public static Graph tuned() {
    return new Graph(true);
  }

  /** One that also works out each node as it is made, with this as its input. */
  public static Graph tracedAt(double[] point) {
    Graph graph = new Graph(true);
    graph.point = point;
    return graph;
  }

  /** Whether its nodes have values. */
  public boolean isTraced() {
    return point != null;
  }

  /** How many nodes it has, constants aside. */
  public int size() {
    return count;
  }

  /**
   * Says where in the program the next nodes come from, so that those of a loop can be told alike.
   */
  public void at(int place) {
    site = place * 0x9e3779b9;
  }

  /** How short arrays are treated inside loops. */
  public Unrolling unrolling() {
    return unrolling;
  }

  private Node node(Node.Type type, int length, List<Node> arguments, Object detail) {
    Node fresh = new Node(count + 1, site, type, length, arguments, detail);
    Node old = known.putIfAbsent(List.of(type, length, arguments, detail), fresh);
    count += old == null ? 1 : 0;
    if (old == null && point != null) {
      fresh.trace(point);
    }
    return old == null ? fresh : old;
  }

  /** A known scalar. */
  public Node constant(double value) {
    return Node.constant(value);
  }

  /** Known numbers. The array is kept, and never written. */
  public Node constant(double[] values) {
    return Node.constant(values);
  }

  /** The array that is handed in under this number. */
  public Node input(int number, int length) {
    return node(Node.Type.INPUT, length, List.of(), number);
  }

  /** One place of a node. */
  public Node element(Node of, int place) {
    if (of.length() == 1 && of.type() != Node.Type.INPUT) {
      return of;
    } else if (of.isConstant()) {
      return constant(of.values()[place]);
    } else if (of.applies(Gather.class)) {
      return element(of.argument(0), ((Gather) of.operation()).places()[place]);
    } else if (of.type() == Node.Type.CONCAT && of.arguments().size() == of.length()) {
      return of.argument(place);
    } else if (of.type() == Node.Type.CONCAT && of.arguments().size() <= MOST_SEARCHED) {
      int rest = place;
      for (Node part : of.arguments()) {
        if (rest < part.length()) {
          return element(part, rest);
        }
        rest -= part.length();
      }
    }
    return node(Node.Type.ELEMENT, 1, List.of(of), place);
  }

  /** The parts, end to end. */
  public Node concat(List<Node> given) {
    List<Node> parts = new ArrayList<>(given.size());
    int length = 0;
    boolean folds = true;
    boolean picks = tuned;
    for (Node part : given) {
      if (part.length() > 0) {
        parts.add(part);
        length = Math.addExact(length, part.length());
        folds &= part.isConstant();
        picks =
            picks
                && part.type() == Node.Type.ELEMENT
                && part.argument(0).equals(parts.get(0).argument(0))
                && part.argument(0).type() != Node.Type.CONCAT;
      }
    }
    if (parts.size() == 1) {
      return parts.get(0);
    } else if (folds) {
      DoubleBuffer all = DoubleBuffer.allocate(length);
      parts.forEach(part -> all.put(part.values()));
      return constant(all.array());
    }
    return picks
        ? gather(parts.get(0).argument(0), parts.stream().mapToInt(Node::index).toArray())
        : node(Node.Type.CONCAT, length, parts, "");
  }

  /** A primitive, place by place. The arguments are scalars, or of one length. */
  public Node map(Primitive primitive, Node... arguments) {
    site++;
    return apply(primitive, arguments);
  }

  /** As {@link #map}, at the same site. */
  Node apply(Primitive primitive, Node... arguments) {
    int length = 1;
    boolean folds = true;
    for (Node argument : arguments) {
      length = argument.length() == 1 ? length : argument.length();
      folds &= argument.isConstant();
    }
    if (folds || length == 0) {
      double[][] values = new double[arguments.length][];
      Arrays.setAll(values, j -> arguments[j].isConstant() ? arguments[j].values() : new double[0]);
      return constant(fold(primitive, values, length));
    } else if (primitive.isGated() && GatedSum.isShut(arguments[0])) {
      return constant(new double[length]);
    } else if (length > 1 && unrolling.covers(length)) {
      return unrolling.map(primitive, arguments, length);
    }
    Node simpler =
        primitive instanceof Arithmetic arithmetic ? simplified(arithmetic, arguments) : null;
    if (simpler == null && tuned && length > 1) {
      simpler = Rewrites.map(this, primitive, arguments);
    }
    return simpler != null && (tuned || simpler.length() == length)
        ? spread(simpler, length)
        : node(Node.Type.MAP, length, List.of(arguments), primitive);
  }

  static double[] fold(Primitive primitive, double[][] arguments, int length) {
    double[] values = new double[length];
    double[] at = new double[arguments.length];
    for (int i = 0; i < length; i++) {
      for (int j = 0; j < at.length; j++) {
        at[j] = arguments[j][arguments[j].length == 1 ? 0 : i];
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
      case MULTIPLY ->
          tuned && SquaredRoot.is(x[0], x[1])
              ? apply(SquaredRoot.INSTANCE, x[0].argument(0))
              : unitProduct(x[0], x[1]);
      case SCALE ->
          x[0].is(0)
              ? x[0]
              : x[0].isConstant() && x[0].length() == 1
                  ? apply(Arithmetic.MULTIPLY, x)
                  : unitProduct(x[0], x[1]);
      case DIVIDE -> x[1].is(1) ? x[0] : null;
      case NEGATE -> x[0].applies(Arithmetic.NEGATE) ? x[0].argument(0) : null;
      case SELECT -> x[0].is(1) ? x[1] : x[0].is(0) ? x[2] : null;
    };
  }

  private @Nullable Node unitProduct(Node a, Node b) {
    if (a.is(1) || b.is(1)) {
      return a.is(1) ? b : a;
    }
    return a.is(-1) || b.is(-1) ? apply(Arithmetic.NEGATE, a.is(-1) ? b : a) : null;
  }

  /** An operation on whole arrays, whose result has this length. */
  public Node block(ArrayOp operation, int length, Node... arguments) {
    site++;
    double[][] values = new double[arguments.length][];
    for (int i = 0; i < values.length && length > 0; i++) {
      if (!arguments[i].isConstant()) {
        return node(Node.Type.BLOCK, length, List.of(arguments), operation);
      }
      values[i] = arguments[i].values();
    }
    double[] out = new double[length];
    if (length > 0) {
      operation.apply(values, out);
    }
    return constant(out);
  }

  /** The node, with another in place of one that it is computed from by maps. */
  Node replace(Node in, Node old, Node other) {
    if (in.equals(old) || in.id() < old.id() || in.type() != Node.Type.MAP) {
      return in.equals(old) ? other : in;
    }
    return apply(
        in.primitive(),
        in.arguments().stream()
            .map(argument -> replace(argument, old, other))
            .toArray(Node[]::new));
  }

  /** a + b. */
  public Node add(Node a, Node b) {
    return map(Arithmetic.ADD, a, b);
  }

  /** a - b. */
  public Node subtract(Node a, Node b) {
    return map(Arithmetic.SUBTRACT, a, b);
  }

  /** a times b, place by place. */
  public Node multiply(Node a, Node b) {
    return map(Arithmetic.MULTIPLY, a, b);
  }

  /** a over b, place by place. */
  public Node divide(Node a, Node b) {
    return map(Arithmetic.DIVIDE, a, b);
  }

  /** a where the condition is not 0, and otherwise b. */
  public Node select(Node condition, Node a, Node b) {
    return map(Arithmetic.SELECT, condition, a, b);
  }

  /** The sum of the places. */
  public Node sum(Node x) {
    if (x.length() == 1) {
      return x;
    } else if (!x.isConstant() && unrolling.covers(x.length())) {
      return unrolling.reduce(Arithmetic.ADD, x);
    }
    return tuned ? Rewrites.sum(this, x) : block(ArrayOps.Sum.INSTANCE, 1, x);
  }

  /** These places of a node, which may repeat. The array is kept, and never written. */
  public Node gather(Node x, int[] places) {
    if (places.length == x.length()
        && Gather.isRun(places)
        && (places.length == 0 || places[0] == 0)) {
      return x;
    } else if (places.length == 1) {
      return element(x, places[0]);
    } else if (x.applies(Gather.class)) {
      int[] inner = ((Gather) x.operation()).places();
      int[] both = new int[places.length];
      Arrays.setAll(both, i -> inner[places[i]]);
      return gather(x.argument(0), both);
    } else if (tuned
        && x.type() == Node.Type.CONCAT
        && x.arguments().size() == x.length()
        && places.length < x.length()) {
      return concat(Arrays.stream(places).mapToObj(x::argument).toList());
    }
    return block(new Gather(places), places.length, x);
  }

  /** The places from one up to, but not including, another. */
  public Node slice(Node x, int from, int to) {
    return gather(x, IntStream.range(from, to).toArray());
  }

  /** As {@link #slice}, but what was joined into the node comes out as it went in. */
  public Node part(Node x, int from, int to) {
    if (x.type() != Node.Type.CONCAT) {
      return slice(x, from, to);
    }
    List<Node> parts = new ArrayList<>();
    int start = 0;
    for (Node piece : x.arguments()) {
      if (start < to && start + piece.length() > from) {
        parts.add(part(piece, Math.max(0, from - start), Math.min(piece.length(), to - start)));
      }
      start += piece.length();
    }
    return concat(parts);
  }

  /** The node at this length, a scalar being repeated. */
  public Node spread(Node x, int length) {
    return x.length() == length ? x : gather(x, new int[length]);
  }

  /** The transpose of a matrix that is stored by rows. */
  public Node transpose(Node x, int rows, int columns) {
    return rows == 1 || columns == 1
        ? x
        : gather(
            x, IntStream.range(0, x.length()).map(i -> (i % rows) * columns + i / rows).toArray());
  }

  /** The product of an m by k and a k by n matrix. */
  public Node product(Node a, Node b, int m, int k, int n) {
    if (!b.isConstant() && a.isConstant() && tuned && n == 1 && m >= DesignProduct.FEWEST_ROWS) {
      return block(DesignProduct.of(a.values(), m, k), m, b);
    } else if (!(a.isConstant() && b.isConstant()) && unrolling.coversProduct(a, b, m, k, n)) {
      return unrolling.product(a, b, m, k, n);
    }
    return block(new ArrayOps.Product(m, k, n), Math.multiplyExact(m, n), a, b);
  }

  /** The places in rising order; all NaN if one is. */
  public Node sorted(Node x) {
    return x.length() == 1 ? x : block(new ArrayOps.Arrange(false), x.length(), x, x);
  }

  /** The greatest place: minus infinity if there is none, and NaN if one is. */
  public Node greatest(Node x) {
    return x.length() == 1 ? x : block(ArrayOps.Greatest.VALUE, 1, x);
  }

  /** The running sums. */
  public Node cumulated(Node x) {
    if (!x.isConstant() && unrolling.covers(x.length())) {
      return concat(unrolling.running(Arithmetic.ADD, x));
    }
    return x.length() == 1 ? x : block(new ArrayOps.Cumulate(false), x.length(), x);
  }

  /** An array of this length, in which each value of x is added to its place. */
  public Node scatter(Node x, int[] places, int length) {
    return block(new ScatterAdd(List.of(places)), length, x);
  }
}
