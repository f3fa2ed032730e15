package org.aleator.model.frontend.lowering;

import java.util.List;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.frontend.syntax.Type;
import org.aleator.model.library.FunctionLibrary;
import org.aleator.model.library.MatrixFunctions;

/**
 * The operators of programs, which unlike those of formulas tell integers from reals and rows from
 * columns.
 */
final class Operators {
  private final Graph graph;
  private final FunctionLibrary library;

  Operators(Graph graph, FunctionLibrary library) {
    this.graph = graph;
    this.library = library;
  }

  /**
   * If loose, as in the library, any two containers of one length go together element by element.
   */
  ShapedValue binary(String operator, ShapedValue a, ShapedValue b, boolean loose) {
    boolean algebra = !a.shape().isEmpty() && !b.shape().isEmpty() && "*/\\".contains(operator);
    boolean scalars = a.shape().isEmpty() && b.shape().isEmpty();
    Type type =
        loose && !algebra && !scalars
            ? (a.shape().isEmpty() ? b : a).type().promoted()
            : OperatorTypes.binary(operator, a.type(), b.type());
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

  ShapedValue transpose(ShapedValue x) {
    return x.transposed(graph);
  }

  /** Numbers into a row vector, or row vectors into a matrix. */
  ShapedValue row(List<ShapedValue> items) {
    ShapedValue all = array(items);
    if (all.type().promoted().equals(Type.REAL.within(1))
        || all.type().equals(Type.ROW_VECTOR.within(1))) {
      return new ShapedValue(
          all.shape(), all.node(), all.shape().size() == 1 ? Type.ROW_VECTOR : Type.MATRIX);
    }
    throw new CompileError("Square brackets hold numbers, or row vectors.");
  }

  /** Values of one type and size into an array. */
  ShapedValue array(List<ShapedValue> items) {
    Type type = items.isEmpty() ? Type.REAL : items.get(0).type();
    List<Integer> inner = items.isEmpty() ? List.of() : items.get(0).shape();
    for (ShapedValue item : items) {
      if (!item.shape().equals(inner) || !item.type().promoted().equals(type.promoted())) {
        throw new CompileError(
            "The elements differ: " + items.get(0).declared() + " and " + item.declared() + ".");
      }
      type = item.type().equals(type) ? type : type.promoted();
    }
    return ShapedValue.stacked(
        graph, List.of(items.size()), type, inner, items.stream().map(ShapedValue::node).toList());
  }
}
