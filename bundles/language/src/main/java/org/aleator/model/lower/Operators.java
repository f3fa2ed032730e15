package org.aleator.model.lower;

import java.util.List;
import org.aleator.model.graph.Graph;
import org.aleator.model.graph.Node;
import org.aleator.model.syntax.Type;

/**
 * The operators of programs, which unlike those of formulas tell integers from reals and rows from
 * columns.
 */
final class Operators {
  private final Graph graph;
  private final Library library;

  Operators(Graph graph, Library library) {
    this.graph = graph;
    this.library = library;
  }

  /**
   * If loose, as in the library, any two containers of one length go together element by element.
   */
  Value binary(String operator, Value a, Value b, boolean loose) {
    boolean algebra = !a.shape().isEmpty() && !b.shape().isEmpty() && "*/\\".contains(operator);
    boolean scalars = a.shape().isEmpty() && b.shape().isEmpty();
    Type type =
        loose && !algebra && !scalars
            ? (a.shape().isEmpty() ? b : a).type().promoted()
            : Typing.binary(operator, a.type(), b.type());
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
      throw new Mistake("The sizes differ: " + a.declared() + " and " + b.declared() + ".");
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
    return new Value(shape, node, type);
  }

  private Node whole(String operator, Value a, Value b) {
    if (b.node().is(0)) {
      throw new Mistake(Mistake.Cause.REJECTION, "An integer is divided by zero.");
    }
    return library.each(operator.equals("%") ? "fmod" : "_quotient", List.of(a, b), graph).node();
  }

  private Value product(Value a, Value b, Type type) {
    if (a.columns() != b.rows()) {
      throw new Mistake("Cannot multiply " + a.declared() + " by " + b.declared() + ".");
    }
    return Value.of(
        type,
        a.rows(),
        b.columns(),
        graph.product(a.node(), b.node(), a.rows(), a.columns(), b.columns()));
  }

  Value transpose(Value x) {
    return x.transposed(graph);
  }

  /** Numbers into a row vector, or row vectors into a matrix. */
  Value row(List<Value> items) {
    Value all = array(items);
    if (all.type().promoted().equals(Type.REAL.within(1))
        || all.type().equals(Type.ROW_VECTOR.within(1))) {
      return new Value(
          all.shape(), all.node(), all.shape().size() == 1 ? Type.ROW_VECTOR : Type.MATRIX);
    }
    throw new Mistake("Square brackets hold numbers, or row vectors.");
  }

  /** Values of one type and size into an array. */
  Value array(List<Value> items) {
    Type type = items.isEmpty() ? Type.REAL : items.get(0).type();
    List<Integer> inner = items.isEmpty() ? List.of() : items.get(0).shape();
    for (Value item : items) {
      if (!item.shape().equals(inner) || !item.type().promoted().equals(type.promoted())) {
        throw new Mistake(
            "The elements differ: " + items.get(0).declared() + " and " + item.declared() + ".");
      }
      type = item.type().equals(type) ? type : type.promoted();
    }
    return Value.stacked(
        graph, List.of(items.size()), type, inner, items.stream().map(Value::node).toList());
  }
}
