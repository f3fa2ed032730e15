package org.aleator.model.frontend.lowering;

import java.util.ArrayList;
import java.util.List;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.frontend.syntax.Type;
import org.jspecify.annotations.Nullable;

/**
 * A variable of a running program. Once an element is assigned, it keeps each element's node by
 * itself.
 */
final class Variable {
  private final Type type;
  private final List<Integer> shape;

  /**
   * The condition under which it was declared. An assignment under the same one need not keep the
   * old value.
   */
  private final Node guard;

  private Node base;
  private @Nullable Node @Nullable [] cells;
  private @Nullable Node whole;

  Variable(ShapedValue value, Node guard) {
    this.type = value.type();
    this.shape = value.shape();
    this.guard = guard;
    this.base = value.node();
    this.whole = base;
  }

  Type type() {
    return type;
  }

  List<Integer> shape() {
    return shape;
  }

  Node guard() {
    return guard;
  }

  private Node element(Graph graph, int place) {
    Node cell = cells == null ? null : cells[place];
    return cell != null ? cell : graph.element(base, place);
  }

  Node read(Graph graph, VariableSlice view) {
    if (view.isAll(base.length())) {
      if (whole == null) {
        whole = elements(graph, view);
      }
      return whole;
    }
    if (cells == null && type.base() == Type.Base.TUPLE && view.isRun()) {
      return graph.part(base, view.place(0), view.place(0) + view.length());
    }
    return view.length() == 1
        ? element(graph, view.place(0))
        : cells == null ? graph.gather(base, view.places()) : elements(graph, view);
  }

  private Node elements(Graph graph, VariableSlice view) {
    List<Node> parts = new ArrayList<>(view.length());
    for (int i = 0; i < view.length(); i++) {
      parts.add(element(graph, view.place(i)));
    }
    return graph.concat(parts);
  }

  void write(Graph graph, VariableSlice view, Node value) {
    if (view.isAll(base.length())) {
      base = value;
      whole = value;
      cells = null;
      return;
    }
    if (cells == null) {
      cells = new Node[base.length()];
    }
    for (int i = 0; i < view.length(); i++) {
      cells[view.place(i)] = graph.element(value, i);
    }
    whole = null;
  }
}
