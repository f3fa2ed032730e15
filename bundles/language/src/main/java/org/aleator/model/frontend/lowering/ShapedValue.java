package org.aleator.model.frontend.lowering;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.backend.graph.Primitive;
import org.aleator.model.frontend.syntax.Type;

/**
 * A node with a shape, stored by rows. Formulas go by the shape alone; programs have the type too.
 */
public record ShapedValue(List<Integer> shape, Node node, Type type) {
  private static final int MOST_ELEMENTS = 1 << 30;

  /** With no sizes a real, with one a vector, and with two a matrix. */
  public ShapedValue(List<Integer> shape, Node node) {
    this(shape, node, shape.isEmpty() ? Type.REAL : shape.size() == 1 ? Type.VECTOR : Type.MATRIX);
  }

  /** A known integer. */
  public static ShapedValue of(int number) {
    return new ShapedValue(List.of(), Node.constant(number), Type.INT);
  }

  public static ShapedValue of(int[] numbers) {
    return new ShapedValue(
        List.of(numbers.length),
        Node.constant(Arrays.stream(numbers).asDoubleStream().toArray()),
        Type.INT.within(1));
  }

  /** A number, vector, row vector or matrix, from its sizes as a matrix. */
  public static ShapedValue of(Type type, int rows, int columns, Node node) {
    return new ShapedValue(
        type.isScalar()
            ? List.of()
            : type.equals(Type.MATRIX) ? List.of(rows, columns) : List.of(node.length()),
        node,
        type);
  }

  /** An array of items, from parts that hold them end to end. */
  public static ShapedValue stacked(
      Graph graph, List<Integer> outer, Type item, List<Integer> inner, List<Node> parts) {
    return new ShapedValue(
        Stream.concat(outer.stream(), inner.stream()).toList(),
        graph.concat(parts),
        item.within(outer.size()));
  }

  /** The number of elements of a shape. */
  public static int lengthOf(List<Integer> shape) {
    int length = 1;
    for (int size : shape) {
      length = lengthOf(length, size);
    }
    return length;
  }

  public static int lengthOf(int rows, int columns) {
    if ((long) rows * columns > MOST_ELEMENTS) {
      throw new CompileError("This would have more than " + MOST_ELEMENTS + " elements.");
    }
    return rows * columns;
  }

  /** As a value of a type that its own can be promoted to, or that has the same dimensions. */
  public ShapedValue as(Type wanted, Graph graph) {
    if (wanted.base() == Type.Base.ANY || wanted.equals(type)) {
      return this;
    } else if (wanted.base() == Type.Base.TUPLE) {
      return Tuples.promoted(graph, this, wanted);
    }
    ShapedValue value =
        wanted.isComplex() && !type.isComplex() ? ComplexParts.join(graph, this, of(0)) : this;
    return value.shape.size() == wanted.storedRank()
        ? new ShapedValue(value.shape, value.node, wanted)
        : value;
  }

  /** Whether the other has the same sizes, those of a tuple's slots too. */
  public boolean hasSizes(Type other, List<Integer> sizes) {
    return shape.equals(sizes) && Tuples.haveSameSizes(type, other);
  }

  /** One item along the first dimension, counted from 0. */
  public ShapedValue item(Graph graph, int index) {
    return Place.of(this)
        .index(List.of(new VariableSlice.Choice(new int[] {index}, false)))
        .read(graph);
  }

  /** Another node of the same type and shape. */
  public ShapedValue with(Node other) {
    return new ShapedValue(shape, other, type);
  }

  public ShapedValue transposed(Graph graph) {
    int m = rows();
    int n = columns();
    return of(
        type.equals(Type.VECTOR)
            ? Type.ROW_VECTOR
            : type.equals(Type.ROW_VECTOR) ? Type.VECTOR : type,
        n,
        m,
        graph.transpose(node, m, n));
  }

  public int rows() {
    return shape.isEmpty() || type.equals(Type.ROW_VECTOR) ? 1 : shape.get(0);
  }

  public int columns() {
    if (shape.size() > 2) {
      throw new CompileError("A vector or a matrix is needed, not " + declared() + ".");
    }
    return shape.size() == 2 ? shape.get(1) : type.equals(Type.ROW_VECTOR) ? shape.get(0) : 1;
  }

  /** Its type and sizes, as a program would declare them. */
  public String declared() {
    return declared(type, shape);
  }

  /** A type with sizes, as a program would declare them. */
  public static String declared(Type type, List<Integer> shape) {
    List<Integer> inner = shape.subList(type.arrays(), Math.min(type.rank(), shape.size()));
    return (type.arrays() == 0 ? "" : "array" + shape.subList(0, type.arrays()) + " ")
        + (type.slots().isEmpty()
            ? type.within(-type.arrays()).toString()
            : type.slots().stream()
                .map(slot -> declared(slot.type(), slot.shape()))
                .collect(Collectors.joining(", ", "tuple(", ")")))
        + (inner.isEmpty() ? "" : inner);
  }

  /** Its numbers as text, if they are known. */
  public Optional<String> printed() {
    return node.isConstant() ? Optional.of(printed(0, 0)) : Optional.empty();
  }

  private String printed(int depth, int place) {
    if (depth == type.rank() && type.base() == Type.Base.TUPLE) {
      int length = shape.get(depth);
      Node one =
          Node.constant(Arrays.copyOfRange(node.values(), place * length, (place + 1) * length));
      return Tuples.slots(
              new Graph(), new ShapedValue(List.of(length), one, type.within(-type.arrays())))
          .stream()
          .map(slot -> slot.printed(0, 0))
          .collect(Collectors.joining(",", "(", ")"));
    } else if (depth == type.rank() && type.isComplex()) {
      return "(" + printed(depth + 1, 2 * place) + "," + printed(depth + 1, 2 * place + 1) + ")";
    } else if (depth == shape.size()) {
      double x = node.values()[place];
      return x == (int) x ? Integer.toString((int) x) : Double.toString(x);
    }
    return IntStream.range(0, shape.get(depth))
        .mapToObj(i -> printed(depth + 1, place * shape.get(depth) + i))
        .collect(Collectors.joining(",", "[", "]"));
  }

  /** The integer that a program must know it to be. */
  public int whole(String what) {
    if (!node.isConstant() && node.settled().isConstant()) {
      return with(node.settled()).whole(what);
    }
    if (shape.isEmpty() && !node.isConstant()) {
      throw new CompileError(
          CompileError.Cause.UNSETTLED, what + " cannot depend on the parameters.");
    } else if (!shape.isEmpty() || node.values()[0] != (int) node.values()[0]) {
      throw new CompileError(
          what
              + " must be an integer, not "
              + (shape.isEmpty() ? printed(0, 0) : declared())
              + ".");
    }
    return (int) node.values()[0];
  }

  /** A number. */
  public static ShapedValue scalar(Node node) {
    return new ShapedValue(List.of(), node);
  }

  /** A vector. */
  public static ShapedValue vector(Node node) {
    return new ShapedValue(List.of(node.length()), node);
  }

  /** A primitive applied to values of one shape, or numbers. */
  public static ShapedValue map(Graph graph, Primitive primitive, List<ShapedValue> arguments) {
    List<Integer> shape = List.of();
    for (ShapedValue argument : arguments) {
      if (!shape.isEmpty() && !argument.shape.isEmpty() && !shape.equals(argument.shape)) {
        throw new CompileError(
            "The sizes differ: " + describe(shape) + " and " + argument.describe() + ".");
      }
      shape = argument.shape.isEmpty() ? shape : argument.shape;
    }
    return new ShapedValue(
        shape,
        graph.map(primitive, arguments.stream().map(ShapedValue::node).toArray(Node[]::new)));
  }

  /** Whether it is a matrix. */
  public boolean isMatrix() {
    return shape.size() == 2;
  }

  /** Its shape in words. */
  public String describe() {
    return describe(shape);
  }

  private static String describe(List<Integer> shape) {
    return shape.isEmpty()
        ? "a number"
        : shape.size() == 1
            ? "a vector of " + shape.get(0)
            : "a " + shape.get(0) + " x " + shape.get(1) + " matrix";
  }

  /** The number that it must be known to be when the formula is compiled. */
  public double known(String what) {
    if (!node.isConstant() || node.length() != 1) {
      throw new CompileError(what + " must be one number that does not depend on the variables.");
    }
    return node.values()[0];
  }
}
