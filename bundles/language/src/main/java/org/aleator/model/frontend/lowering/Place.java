package org.aleator.model.frontend.lowering;

import java.util.List;
import java.util.function.UnaryOperator;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.backend.graph.VariableIndexing;
import org.aleator.model.frontend.syntax.Type;
import org.jspecify.annotations.Nullable;

/**
 * Elements of a variable, which can be read or written.
 *
 * @param view the elements; or where an index is not yet known, all that it could pick
 * @param picked which of those it does pick
 */
public record Place(Variable variable, VariableSlice view, @Nullable ShapedValue picked) {
  static Place of(Variable variable) {
    return new Place(variable, VariableSlice.all(variable.type(), variable.shape()), null);
  }

  /** All of a value. */
  public static Place of(ShapedValue value) {
    return of(new Variable(value, Frame.TRUE));
  }

  Type type() {
    return picked == null ? view.type() : picked.type();
  }

  List<Integer> shape() {
    return picked == null ? view.shape() : picked.shape();
  }

  /** Its elements at indexes that are known. */
  public Place index(List<VariableSlice.Choice> choices) {
    return new Place(variable, view.index(choices), null);
  }

  Place slot(int slot) {
    return new Place(variable, view.slot(slot), null);
  }

  /** The same step, for a place that may itself have been picked. */
  Place then(Graph graph, UnaryOperator<Place> step) {
    return picked == null
        ? step.apply(this)
        : new Place(variable, view, step.apply(of(picked)).read(graph));
  }

  /** Their value. */
  public ShapedValue read(Graph graph) {
    Node all = variable.read(graph, view);
    return picked == null
        ? new ShapedValue(view.shape(), all, view.type())
        : picked.with(VariableIndexing.pick(graph, all, picked.node()));
  }

  void write(Graph graph, Node value) {
    variable.write(
        graph,
        view,
        picked == null
            ? value
            : VariableIndexing.put(graph, variable.read(graph, view), picked.node(), value));
  }
}
