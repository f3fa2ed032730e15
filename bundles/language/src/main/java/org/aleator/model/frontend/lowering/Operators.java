package org.aleator.model.frontend.lowering;

import java.util.List;
import java.util.Map;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.frontend.syntax.Type;
import org.aleator.model.library.FunctionLibrary;
import org.aleator.model.library.MatrixFunctions;

/**
 * The operators of programs, which unlike those of formulas tell integers from reals and rows from
 * columns.
 */
public final class Operators {
  private static final Map<String, String> FUNCTIONS =
      Map.of(
          "+",
          "add",
          "-",
          "subtract",
          "*",
          "multiply",
          "/",
          "divide",
          ".*",
          "elt_multiply",
          "./",
          "elt_divide",
          "\\",
          "mdivide_left",
          "%",
          "modulus",
          "%/%",
          "int_divide");
  private final Graph graph;
  private final FunctionLibrary library;

  Operators(Graph graph, FunctionLibrary library) {
    this.graph = graph;
    this.library = library;
  }

  /** The function whose signatures an operator has. */
  public static String functionOf(String operator) {
    return FUNCTIONS.getOrDefault(operator, Lowering.functionOf(operator));
  }

  /** The checker has found the operation to be one that the table has. */
  private static Type typeOf(String operator, Type a, Type b, boolean algebra) {
    if (algebra) {
      return a.equals(Type.VECTOR)
          ? Type.MATRIX
          : !b.equals(Type.VECTOR) ? a : a.equals(Type.MATRIX) ? Type.VECTOR : Type.REAL;
    } else if (!a.isScalar() || !b.isScalar()) {
      return (a.isScalar() ? b : a).promoted();
    }
    return FUNCTIONS.containsKey(operator)
        ? (a.equals(Type.INT) ? b : Type.REAL)
        : operator.endsWith("^") ? Type.REAL : Type.INT;
  }

  /**
   * If loose, as in the library, any two containers of one length go together element by element.
   */
  ShapedValue binary(String operator, ShapedValue a, ShapedValue b, boolean loose) {
    boolean algebra = !a.shape().isEmpty() && !b.shape().isEmpty() && "*/\\".contains(operator);
    boolean scalars = a.shape().isEmpty() && b.shape().isEmpty();
    Type type = typeOf(operator, a.type(), b.type(), algebra);
    if (algebra) {
      return operator.equals("*")
          ? product(a, b, type)
          : operator.equals("\\")
              ? MatrixFunctions.solve(graph, a, b, false)
              : transpose(MatrixFunctions.solve(graph, transpose(b), transpose(a), false));
    }
    List<Integer> shape = a.shape().isEmpty() ? b.shape() : a.shape();
    if (!scalars
        && !a.shape().isEmpty()
        && !b.shape().isEmpty()
        && (loose ? a.node().length() != b.node().length() : !a.shape().equals(b.shape()))) {
      throw new CompileError("The sizes differ: " + a.declared() + " and " + b.declared() + ".");
    }
    Node node =
        switch (operator) {
          case "+" -> graph.add(a.node(), b.node());
          case "-" -> graph.subtract(a.node(), b.node());
          case "*", ".*" -> graph.multiply(a.node(), b.node());
          case "/", "./", "%/%", "%" ->
              type.equals(Type.INT) ? whole(operator, a, b) : graph.divide(a.node(), b.node());
          default -> library.each(Lowering.functionOf(operator), List.of(a, b), graph).node();
        };
    return new ShapedValue(shape, node, type);
  }

  private Node whole(String operator, ShapedValue a, ShapedValue b) {
    if (b.node().is(0)) {
      throw new CompileError(CompileError.Cause.REJECTION, "An integer is divided by zero.");
    }
    return library.each(operator.equals("%") ? "fmod" : "_quotient", List.of(a, b), graph).node();
  }

  private ShapedValue product(ShapedValue a, ShapedValue b, Type type) {
    if (a.columns() != b.rows()) {
      throw new CompileError("Cannot multiply " + a.declared() + " by " + b.declared() + ".");
    }
    return ShapedValue.of(
        type,
        a.rows(),
        b.columns(),
        graph.product(a.node(), b.node(), a.rows(), a.columns(), b.columns()));
  }

  private ShapedValue transpose(ShapedValue x) {
    return x.transposed(graph);
  }

  /** Numbers into a row vector, or row vectors into a matrix. */
  ShapedValue row(List<ShapedValue> items) {
    ShapedValue all = array(graph, items);
    Type real = all.type().realPart().rank() == 1 ? Type.ROW_VECTOR : Type.MATRIX;
    return new ShapedValue(all.shape(), all.node(), all.type().isComplex() ? real.complex() : real);
  }

  /** Values of one type and size into an array. */
  static ShapedValue array(Graph graph, List<ShapedValue> given) {
    Type type =
        given.stream()
            .map(ShapedValue::type)
            .reduce((a, b) -> a.common(b).orElse(a))
            .orElse(Type.REAL);
    List<ShapedValue> items = given.stream().map(item -> item.as(type, graph)).toList();
    ShapedValue first = items.isEmpty() ? ShapedValue.scalar(Frame.FALSE) : items.get(0);
    for (ShapedValue item : items) {
      if (!item.hasSizes(first.type(), first.shape())) {
        throw new CompileError(
            "The elements differ: " + first.declared() + " and " + item.declared() + ".");
      }
    }
    return ShapedValue.stacked(
        graph,
        List.of(items.size()),
        first.type(),
        first.shape(),
        items.stream().map(ShapedValue::node).toList());
  }
}
