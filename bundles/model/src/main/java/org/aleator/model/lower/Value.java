package org.aleator.model.lower;

import java.util.List;
import org.aleator.model.graph.Graph;
import org.aleator.model.graph.Node;
import org.aleator.model.graph.Primitive;

/**
 * A node with a shape: no sizes for a number, one for a vector, two for a matrix stored by rows.
 */
public record Value(List<Integer> shape, Node node) {
  /** A number. */
  public static Value scalar(Node node) {
    return new Value(List.of(), node);
  }

  /** A vector. */
  public static Value vector(Node node) {
    return new Value(List.of(node.length()), node);
  }

  /** A primitive applied to values of one shape, or numbers. */
  static Value map(Graph graph, Primitive primitive, List<Value> arguments) {
    List<Integer> shape = List.of();
    for (Value argument : arguments) {
      if (!shape.isEmpty() && !argument.shape.isEmpty() && !shape.equals(argument.shape)) {
        throw new Mistake(
            "The sizes differ: " + describe(shape) + " and " + argument.describe() + ".");
      }
      shape = argument.shape.isEmpty() ? shape : argument.shape;
    }
    return new Value(
        shape, graph.map(primitive, arguments.stream().map(Value::node).toArray(Node[]::new)));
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
  double known(String what) {
    if (!node.isConstant() || node.length() != 1) {
      throw new Mistake(what + " must be one number that does not depend on the variables.");
    }
    return node.values()[0];
  }
}
