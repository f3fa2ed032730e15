package org.aleator.model.backend.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An array of numbers in a graph. One of length 1 is a scalar, and goes with any other length. */
public final class Node {
  /** How a node gets its value. */
  public enum Type {
    /** Known now. */
    CONSTANT,
    /** The array that is handed in at {@link #index}. */
    INPUT,
    /** The place {@link #index} of its argument. */
    ELEMENT,
    /** Its arguments, end to end. */
    CONCAT,
    /** A primitive, applied place by place. */
    MAP,
    /** An operation on whole arrays. */
    BLOCK
  }

  private final int id;
  private final int site;
  private final Type type;
  private final int length;
  private final List<Node> arguments;
  private final Object detail;

  /** Its numbers at the point that its graph is traced at, if it is. */
  private double @Nullable [] traced;

  Node(int id, int site, Type type, int length, List<Node> arguments, Object detail) {
    this.id = id;
    this.site = site;
    this.type = type;
    this.length = length;
    this.arguments = arguments;
    this.detail = detail;
  }

  /**
   * Known numbers, which belong to no graph and may be used in any. The array is kept, and never
   * written.
   */
  public static Node constant(double... values) {
    return new Node(0, 0, Type.CONSTANT, values.length, List.of(), values);
  }

  /** Works out its numbers from those of its arguments. An input's are the point itself. */
  void trace(double[] point) {
    double[][] x = new double[arguments.size()][];
    Arrays.setAll(x, i -> argument(i).settled().values());
    traced =
        switch (type) {
          case INPUT, CONSTANT -> point;
          case ELEMENT -> new double[] {x[0][index()]};
          case CONCAT -> Arrays.stream(x).flatMapToDouble(Arrays::stream).toArray();
          case MAP -> Graph.fold(primitive(), x, length);
          case BLOCK -> {
            double[] out = new double[length];
            operation().apply(x, out);
            yield out;
          }
        };
  }

  /**
   * The constant that it is at the point of a traced graph, and otherwise itself. This is how a
   * size or a branch can depend on the parameters.
   */
  public Node settled() {
    return traced == null ? this : constant(traced);
  }

  /** Where in the program it was first made; see {@link Graph#at}. */
  int site() {
    return site;
  }

  /** Whether it is a map of this primitive. */
  boolean applies(Primitive primitive) {
    return type == Type.MAP && detail.equals(primitive);
  }

  /** Whether it is a block of this sort. */
  boolean applies(Class<? extends ArrayOp> sort) {
    return type == Type.BLOCK && sort.isInstance(detail);
  }

  /**
   * Constants are the same if they are one number or one array; a graph makes any other node once.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    if (this == other) {
      return true;
    }
    return isConstant()
        && other instanceof Node that
        && that.isConstant()
        && (length == 1 ? Arrays.equals(values(), that.values()) : detail.equals(that.detail));
  }

  @Override
  public int hashCode() {
    long bits = !isConstant() ? id : length == 1 ? Double.hashCode(values()[0]) : detail.hashCode();
    return Long.hashCode(bits * 0x9e3779b97f4a7c15L);
  }

  /** Its number in the graph, which is greater than those of its arguments; 0 for a constant. */
  public int id() {
    return id;
  }

  /** How it gets its value. */
  public Type type() {
    return type;
  }

  /** How many numbers it has. */
  public int length() {
    return length;
  }

  /** What it is computed from. */
  public List<Node> arguments() {
    return arguments;
  }

  /** One of its arguments. */
  public Node argument(int which) {
    return arguments.get(which);
  }

  /** The numbers of a constant. */
  public double[] values() {
    return (double[]) detail;
  }

  /** The place of an element, or the number of an input. */
  public int index() {
    return (Integer) detail;
  }

  /** The primitive of a map. */
  public Primitive primitive() {
    return (Primitive) detail;
  }

  /** The operation of a block. */
  public ArrayOp operation() {
    return (ArrayOp) detail;
  }

  /** Whether its value is known now. */
  public boolean isConstant() {
    return type == Type.CONSTANT;
  }

  /** Whether it is this constant scalar. */
  public boolean is(double value) {
    return isConstant() && length == 1 && values()[0] == value;
  }

  /** Every node that these depend on, themselves included, arguments first. */
  public static List<Node> ancestry(Collection<Node> outputs) {
    Set<Node> seen = new HashSet<>(outputs);
    Deque<Node> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      for (Node argument : open.pop().arguments) {
        if (seen.add(argument)) {
          open.push(argument);
        }
      }
    }
    List<Node> ordered = new ArrayList<>(seen);
    ordered.sort(Comparator.comparingInt(Node::id));
    return ordered;
  }
}
