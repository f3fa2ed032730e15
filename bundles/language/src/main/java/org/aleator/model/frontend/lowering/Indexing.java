package org.aleator.model.frontend.lowering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.frontend.syntax.Expr;
import org.aleator.model.frontend.syntax.Type;

/** Finds the elements that an indexed expression stands for, without reading the rest. */
final class Indexing {
  /**
   * Among so few, an unknown index is a chain of choices, which can be vectorised with its loop.
   */
  private static final int MOST_CHOICES = 16;

  private final Frame frame;
  private final Graph graph;

  Indexing(Frame frame) {
    this.frame = frame;
    this.graph = frame.machine.graph();
  }

  Place place(Expr expr, boolean writing) {
    List<Expr> parts = expr.parts();
    if (expr instanceof Expr.Name name) {
      return Place.of(frame.variable(name.name()));
    } else if (expr.calls(".")) {
      return place(parts.get(0), writing)
          .then(graph, tuple -> tuple.slot((int) ((Expr.Literal) parts.get(1)).value() - 1));
    } else if (!(expr instanceof Expr.Index)) {
      return Place.of(frame.value(expr));
    }
    Place base = place(parts.get(0), writing);
    if (parts.size() - 1 > base.type().rank()) {
      throw new CompileError("This is " + base.type() + ", which cannot take so many indexes.");
    }
    List<ShapedValue> indexes = new ArrayList<>();
    for (int d = 1; d < parts.size(); d++) {
      ShapedValue index =
          parts.get(d) instanceof Expr.Range
              ? range(parts.get(d), base.shape().get(d - 1))
              : frame.value(parts.get(d));
      indexes.add(index.with(index.node().settled()));
    }
    return base.picked() == null
        ? pick(base, indexes, parts, writing)
        : base.then(graph, inner -> pick(inner, indexes, parts, true));
  }

  private ShapedValue range(Expr range, int size) {
    int[] ends = {1, size};
    for (int i = 0; i < 2; i++) {
      Expr end = range.parts().get(i);
      ends[i] =
          end instanceof Expr.Name name && name.name().equals(":")
              ? ends[i]
              : frame.value(end).whole("An end of a range");
    }
    if (ends[0] <= ends[1]) {
      ShapeOperations.position(ends[0], size);
      ShapeOperations.position(ends[1], size);
    }
    return ShapedValue.of(IntStream.rangeClosed(ends[0], ends[1]).toArray());
  }

  private Place pick(Place base, List<ShapedValue> indexes, List<Expr> parts, boolean writing) {
    List<VariableSlice.Choice> choices = new ArrayList<>();
    int unknown = -1;
    for (ShapedValue index : indexes) {
      int size = base.shape().get(choices.size());
      if (!index.node().isConstant()) {
        unknown = unknown == -1 ? choices.size() : indexes.size();
        frame.rejectIf(
            outside(index.node(), size),
            parts.get(choices.size() + 1).at(),
            () -> "An index is out of range.");
        choices.add(new VariableSlice.Choice(IntStream.range(0, size).toArray(), true));
        continue;
      }
      double[] values = index.node().values();
      int[] positions = new int[values.length];
      try {
        Arrays.setAll(positions, i -> ShapeOperations.position(values[i], size));
      } catch (CompileError e) {
        throw frame.placed(e, parts.get(choices.size() + 1).at());
      }
      choices.add(new VariableSlice.Choice(positions, !index.shape().isEmpty()));
    }
    if (unknown == -1) {
      return base.index(choices);
    } else if (!writing
        && !frame.machine.isLoopBody()
        && unknown < indexes.size()
        && indexes.get(unknown).shape().isEmpty()
        && base.shape().get(unknown) <= MOST_CHOICES
        && base.shape().get(unknown) > 0) {
      return Place.of(choose(base, indexes, parts, unknown));
    } else if (writing
        && indexes.stream()
            .anyMatch(index -> !index.node().isConstant() && !index.shape().isEmpty())) {
      throw new CompileError(
          CompileError.Cause.UNSETTLED, "These indexes depend on the parameters, and may repeat.");
    }
    Place within = base.index(choices);
    return new Place(base.variable(), within.view(), picked(base.type(), within.shape(), indexes));
  }

  private Node outside(Node index, int size) {
    return graph.sum(
        frame
            .machine
            .library()
            .each(
                "_outside",
                List.of(ShapedValue.vector(index), ShapedValue.of(1), ShapedValue.of(size)),
                graph)
            .node());
  }

  /** The places that the unknown indexes pick, among elements of this shape. */
  private ShapedValue picked(Type type, List<Integer> among, List<ShapedValue> indexes) {
    List<ShapedValue> kept =
        indexes.stream()
            .filter(index -> !index.node().isConstant() || !index.shape().isEmpty())
            .toList();
    List<Integer> shape = new ArrayList<>();
    Node places = graph.constant(0);
    for (int d = 0; d < among.size(); d++) {
      boolean unknown = d < kept.size() && !kept.get(d).node().isConstant();
      Node along =
          unknown
              ? graph.subtract(kept.get(d).node(), graph.constant(1))
              : graph.constant(IntStream.range(0, among.get(d)).asDoubleStream().toArray());
      if (!unknown || !kept.get(d).shape().isEmpty()) {
        shape.add(along.length());
      }
      int width = along.length();
      int count = ShapedValue.lengthOf(places.length(), width);
      places =
          graph.add(
              graph.gather(
                  graph.multiply(places, graph.constant(among.get(d))),
                  IntStream.range(0, count).map(i -> i / width).toArray()),
              graph.gather(along, IntStream.range(0, count).map(i -> i % width).toArray()));
    }
    boolean[] multiple = new boolean[indexes.size()];
    for (int d = 0; d < multiple.length; d++) {
      multiple[d] = !indexes.get(d).shape().isEmpty();
    }
    return new ShapedValue(shape, places, type.indexed(multiple));
  }

  private ShapedValue choose(
      Place base, List<ShapedValue> indexes, List<Expr> parts, int dimension) {
    List<ShapedValue> settled = new ArrayList<>(indexes);
    ShapedValue chosen = ShapedValue.scalar(graph.constant(Double.NaN));
    for (int i = 1; i <= base.shape().get(dimension); i++) {
      settled.set(dimension, ShapedValue.of(i));
      ShapedValue option = pick(base, settled, parts, false).read(graph);
      Node hit =
          frame
              .expressions
              .binary(
                  "==", indexes.get(dimension), ShapedValue.of(i), parts.get(dimension + 1).at())
              .node();
      chosen =
          option.with(
              graph.spread(
                  graph.select(hit, option.node(), chosen.node()), option.node().length()));
    }
    return chosen;
  }
}
