package org.aleator.model.library;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.frontend.lowering.CompileError;
import org.aleator.model.frontend.lowering.Place;
import org.aleator.model.frontend.lowering.ShapeOperations;
import org.aleator.model.frontend.lowering.ShapedValue;
import org.aleator.model.frontend.lowering.VariableSlice;
import org.aleator.model.frontend.syntax.Type;

/** The functions that repeat, join, cut and convert containers. */
public final class Reshaping {
  private static final Type REALS = Type.REAL.within(1);

  private Reshaping() {}

  static void define(Map<String, Builtins.Body> table) {
    table.put("rep_vector/2", (graph, x, library) -> repeated(graph, x, Type.VECTOR));
    table.put("rep_row_vector/2", (graph, x, library) -> repeated(graph, x, Type.ROW_VECTOR));
    table.put("rep_matrix/3", (graph, x, library) -> repeated(graph, x, Type.MATRIX));
    table.put("rep_matrix/2", (graph, x, library) -> tiled(graph, x.get(0), count(x.get(1))));
    for (int arity = 2; arity <= 4; arity++) {
      table.put(
          "rep_array/" + arity,
          (graph, x, library) -> repeated(graph, x, x.get(0).type().within(x.size() - 1)));
    }
    table.put("to_vector/1", (graph, x, library) -> flat(graph, x.get(0), Type.VECTOR));
    table.put("to_row_vector/1", (graph, x, library) -> flat(graph, x.get(0), Type.ROW_VECTOR));
    table.put(
        "to_array_1d/1",
        (graph, x, library) ->
            flat(
                graph,
                x.get(0),
                x.get(0).type().base() == Type.Base.INT ? Type.INT.within(1) : REALS));
    table.put(
        "to_array_2d/1",
        (graph, x, library) ->
            new ShapedValue(
                List.of(x.get(0).rows(), x.get(0).columns()),
                x.get(0).node(),
                Type.REAL.within(2)));
    table.put(
        "to_matrix/1",
        (graph, x, library) ->
            ShapedValue.of(Type.MATRIX, x.get(0).rows(), x.get(0).columns(), x.get(0).node()));
    table.put("to_matrix/3", (graph, x, library) -> matrix(graph, x, true));
    table.put(
        "to_matrix/4", (graph, x, library) -> matrix(graph, x, x.get(3).whole("The order") != 0));
    table.put("append_row/2", (graph, x, library) -> below(graph, x.get(0), x.get(1)));
    table.put(
        "append_col/2",
        (graph, x, library) ->
            turned(graph, below(graph, turned(graph, x.get(0)), turned(graph, x.get(1)))));
    table.put("append_array/2", (graph, x, library) -> joined(graph, x.get(0), x.get(1)));
    table.put("head/2", (graph, x, library) -> items(graph, x.get(0), 0, count(x.get(1)), 1));
    table.put(
        "tail/2",
        (graph, x, library) ->
            items(graph, x.get(0), itemCount(x.get(0)) - count(x.get(1)), count(x.get(1)), 1));
    table.put(
        "segment/3",
        (graph, x, library) -> items(graph, x.get(0), count(x.get(1)) - 1, count(x.get(2)), 1));
    table.put(
        "reverse/1",
        (graph, x, library) ->
            items(graph, x.get(0), itemCount(x.get(0)) - 1, itemCount(x.get(0)), -1));
    table.put(
        "_range/2",
        (graph, x, library) ->
            ShapedValue.of(
                IntStream.rangeClosed(x.get(0).whole("The start"), x.get(1).whole("The end"))
                    .toArray()));
    table.put(
        "_is_array/1", (graph, x, library) -> ShapedValue.of(x.get(0).type().arrays() > 0 ? 1 : 0));
  }

  private static int count(ShapedValue size) {
    int count = size.whole("A size");
    if (count < 0) {
      throw new CompileError("A size cannot be " + count + ".");
    }
    return count;
  }

  /** The first argument, as many times as the others say. */
  private static ShapedValue repeated(Graph graph, List<ShapedValue> x, Type type) {
    ShapedValue item = x.get(0);
    List<Integer> shape =
        Stream.concat(x.stream().skip(1).map(Reshaping::count), item.shape().stream()).toList();
    if (shape.size() != type.storedRank()) {
      throw new CompileError(
          "Only a number can be repeated into " + type + ", not " + item.declared() + ".");
    }
    return new ShapedValue(
        shape,
        graph.gather(
            item.node(),
            IntStream.range(0, ShapedValue.lengthOf(shape))
                .map(i -> i % item.node().length())
                .toArray()),
        type);
  }

  private static ShapedValue tiled(Graph graph, ShapedValue x, int times) {
    int n = x.node().length();
    boolean row = x.type().equals(Type.ROW_VECTOR);
    if (!row && !x.type().equals(Type.VECTOR)) {
      throw new CompileError(
          "rep_matrix with one count repeats a vector or a row vector, not " + x.declared() + ".");
    }
    return ShapedValue.of(
        Type.MATRIX,
        row ? times : n,
        row ? n : times,
        graph.gather(
            x.node(),
            IntStream.range(0, ShapedValue.lengthOf(n, times))
                .map(i -> row ? i % n : i / times)
                .toArray()));
  }

  /** A matrix is read by columns, and an array by rows. */
  public static ShapedValue flat(Graph graph, ShapedValue x, Type type) {
    Node node =
        x.type().equals(Type.MATRIX) ? graph.transpose(x.node(), x.rows(), x.columns()) : x.node();
    return new ShapedValue(List.of(node.length()), node, type);
  }

  private static ShapedValue matrix(Graph graph, List<ShapedValue> x, boolean byColumns) {
    int m = count(x.get(1));
    int n = count(x.get(2));
    Node all = flat(graph, x.get(0), Type.VECTOR).node();
    if (all.length() != (long) m * n) {
      throw new CompileError(all.length() + " values do not make a " + m + " x " + n + " matrix.");
    }
    return ShapedValue.of(Type.MATRIX, m, n, byColumns ? graph.transpose(all, n, m) : all);
  }

  private static ShapedValue turned(Graph graph, ShapedValue x) {
    return x.type().isScalar() ? x : x.transposed(graph);
  }

  private static ShapedValue below(Graph graph, ShapedValue a, ShapedValue b) {
    if (a.columns() != b.columns() || a.type().arrays() + b.type().arrays() > 0) {
      throw new CompileError(
          "These cannot be joined: their sizes across differ, or one is an array.");
    }
    boolean vector =
        Stream.of(a, b).allMatch(x -> x.type().isScalar() || x.type().equals(Type.VECTOR));
    return ShapedValue.of(
        vector ? Type.VECTOR : Type.MATRIX,
        a.rows() + b.rows(),
        a.columns(),
        graph.concat(List.of(a.node(), b.node())));
  }

  private static ShapedValue joined(Graph graph, ShapedValue a, ShapedValue b) {
    int count = itemCount(a) + itemCount(b);
    List<Integer> inner = a.shape().subList(1, a.shape().size());
    if (!a.type().promoted().equals(b.type().promoted())
        || !inner.equals(b.shape().subList(1, b.shape().size()))) {
      throw new CompileError("Cannot join " + a.declared() + " and " + b.declared() + ".");
    }
    return ShapedValue.stacked(
        graph,
        List.of(count),
        (a.type().equals(b.type()) ? a.type() : a.type().promoted()).within(-1),
        inner,
        List.of(a.node(), b.node()));
  }

  private static int itemCount(ShapedValue x) {
    if (x.shape().isEmpty()) {
      throw new CompileError("A vector or an array is needed, not a number.");
    }
    return x.shape().get(0);
  }

  private static ShapedValue items(Graph graph, ShapedValue x, int first, int count, int step) {
    int size = itemCount(x);
    int[] positions =
        IntStream.range(0, Math.min(count, size + 1))
            .map(i -> ShapeOperations.position(first + 1 + i * step, size))
            .toArray();
    return Place.of(x).index(List.of(new VariableSlice.Choice(positions, true))).read(graph);
  }
}
