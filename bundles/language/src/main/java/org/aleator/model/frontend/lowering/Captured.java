package org.aleator.model.frontend.lowering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.frontend.syntax.Type;

/**
 * The values that a part of the program is handed when it is compiled by itself. Those that are not
 * known, and then the small real ones, are its inputs, so that one compilation serves many calls.
 * The others are built into it.
 */
final class Captured {
  private static final int LONGEST_SMALL = 64;

  private final List<ShapedValue> values;
  private final List<Integer> inputs = new ArrayList<>();
  private final int varying;

  /** Known integers are inputs only if asked for, since a size needs one that is known. */
  Captured(List<ShapedValue> values, boolean integersToo) {
    this.values = values;
    IntStream.range(0, values.size())
        .filter(i -> !values.get(i).node().isConstant())
        .forEach(inputs::add);
    this.varying = length();
    for (int i = 0; i < values.size(); i++) {
      ShapedValue value = values.get(i);
      if (value.node().isConstant()
          && value.node().length() <= LONGEST_SMALL
          && (value.type().contains(Type.Base.INT)
              ? integersToo && value.shape().isEmpty()
              : value.node().length() > 0)) {
        inputs.add(i);
      }
    }
  }

  /** The nodes of the inputs, in order. */
  List<Node> nodes() {
    return inputs.stream().map(i -> values.get(i).node()).toList();
  }

  int length() {
    return nodes().stream().mapToInt(Node::length).sum();
  }

  /** How many numbers of the inputs, which come first, are not known. */
  int varying() {
    return varying;
  }

  /** All that the compiled part depends on. */
  List<Object> key() {
    List<Object> key = new ArrayList<>(List.of(inputs));
    for (int i = 0; i < values.size(); i++) {
      ShapedValue value = values.get(i);
      key.add(value.declared());
      if (!inputs.contains(i)) {
        key.add(
            value.node().length() <= LONGEST_SMALL
                ? Arrays.toString(value.node().values())
                : value.node());
      }
    }
    return key;
  }

  /** The values inside the part, whose inputs begin at this place. */
  List<ShapedValue> within(Graph graph, Node input, int from) {
    List<ShapedValue> inner = new ArrayList<>(values);
    int start = from;
    for (int i : inputs) {
      int end = start + values.get(i).node().length();
      inner.set(i, values.get(i).with(graph.slice(input, start, end)));
      start = end;
    }
    return inner;
  }
}
