package org.aleator.model.frontend.lowering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;

/** The operations that rearrange vectors and matrices. */
public final class ShapeOperations {
  private ShapeOperations() {}

  /** Numbers into a vector, or vectors into the rows of a matrix. */
  static ShapedValue stack(Graph graph, List<ShapedValue> items) {
    List<Integer> inner = items.isEmpty() ? List.of() : items.get(0).shape();
    if (inner.size() > 1 || items.stream().anyMatch(item -> !item.shape().equals(inner))) {
      throw new CompileError("Square brackets hold numbers, or rows of equal length.");
    }
    Node node = graph.concat(items.stream().map(ShapedValue::node).toList());
    return inner.isEmpty()
        ? ShapedValue.vector(node)
        : new ShapedValue(List.of(items.size(), inner.get(0)), node);
  }

  /** A vector becomes a matrix of one row, and back. */
  static ShapedValue transpose(Graph graph, ShapedValue x) {
    if (!x.isMatrix()) {
      return x.shape().isEmpty() ? x : new ShapedValue(List.of(1, x.node().length()), x.node());
    }
    int rows = x.shape().get(0);
    int columns = x.shape().get(1);
    return rows == 1
        ? ShapedValue.vector(x.node())
        : new ShapedValue(List.of(columns, rows), graph.transpose(x.node(), rows, columns));
  }

  /** The matrix product. A vector is a column, unless only a row would fit. */
  static ShapedValue product(Graph graph, ShapedValue a, ShapedValue b) {
    int k = b.shape().get(0);
    int n = b.isMatrix() ? b.shape().get(1) : 1;
    int inner = a.isMatrix() ? a.shape().get(1) : k == 1 ? 1 : a.node().length();
    if (inner != k || k == 0) {
      throw new CompileError("Cannot multiply " + a.describe() + " by " + b.describe() + ".");
    }
    int m = a.node().length() / k;
    Node node = graph.product(a.node(), b.node(), m, k, n);
    if (b.isMatrix() && (a.isMatrix() || k == 1)) {
      return new ShapedValue(List.of(m, n), node);
    }
    return node.length() == 1 ? ShapedValue.scalar(node) : ShapedValue.vector(node);
  }

  /** The elements at constant indexes. An index that is one number drops its dimension. */
  static ShapedValue pick(Graph graph, ShapedValue base, List<ShapedValue> indexes) {
    List<Integer> shape = new ArrayList<>();
    int[] places = {0};
    for (int d = 0; d < base.shape().size(); d++) {
      int size = base.shape().get(d);
      int[] along =
          d < indexes.size()
              ? Arrays.stream(indexes.get(d).node().values())
                  .mapToInt(i -> position(i, size))
                  .toArray()
              : IntStream.range(0, size).toArray();
      if (d >= indexes.size() || !indexes.get(d).shape().isEmpty()) {
        shape.add(along.length);
      }
      places =
          Arrays.stream(places)
              .flatMap(outer -> Arrays.stream(along).map(place -> outer * size + place))
              .toArray();
    }
    return new ShapedValue(List.copyOf(shape), graph.gather(base.node(), places));
  }

  /** The place, from 0, of an index that counts from 1. */
  public static int position(double index, int size) {
    if (index != Math.rint(index) || index < 1 || index > size) {
      throw new CompileError(
          "The index "
              + (index == (long) index ? Long.toString((long) index) : Double.toString(index))
              + " is not a whole number from 1 to "
              + size
              + ".");
    }
    return (int) index - 1;
  }
}
