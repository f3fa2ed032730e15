package org.aleator.model.frontend.lowering;

import java.util.List;
import java.util.stream.IntStream;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.frontend.syntax.Type;

/** A tuple is stored as its slots end to end, in a last dimension of its own. */
public final class Tuples {
  private Tuples() {}

  /** The tuple of these values. */
  public static ShapedValue of(Graph graph, List<ShapedValue> values) {
    Node node = graph.concat(values.stream().map(ShapedValue::node).toList());
    return new ShapedValue(
        List.of(node.length()),
        node,
        new Type(
            Type.Base.TUPLE,
            0,
            values.stream().map(value -> new Type.Slot(value.type(), value.shape())).toList()));
  }

  /** The values in one tuple. */
  public static List<ShapedValue> slots(Graph graph, ShapedValue tuple) {
    return IntStream.range(0, tuple.type().slots().size())
        .mapToObj(k -> Place.of(tuple).slot(k).read(graph))
        .toList();
  }

  /** Where a slot begins within its tuple; after the last slot, the tuple's length. */
  public static int offset(List<Type.Slot> slots, int slot) {
    return slots.stream()
        .limit(slot)
        .mapToInt(before -> ShapedValue.lengthOf(before.shape()))
        .sum();
  }

  static boolean haveSameSizes(Type a, Type b) {
    for (int k = 0; k < a.slots().size(); k++) {
      Type.Slot one = a.slots().get(k);
      Type.Slot other = b.slots().get(k);
      if (!one.shape().equals(other.shape()) || !haveSameSizes(one.type(), other.type())) {
        return false;
      }
    }
    return true;
  }

  static ShapedValue promoted(Graph graph, ShapedValue value, Type wanted) {
    if (wanted.arrays() == 0) {
      List<ShapedValue> slots = slots(graph, value);
      return of(
          graph,
          IntStream.range(0, slots.size())
              .mapToObj(k -> slots.get(k).as(wanted.slotTypes().get(k), graph))
              .toList());
    }
    return value.shape().get(0) == 0
        ? value
        : Operators.array(
            graph,
            IntStream.range(0, value.shape().get(0))
                .mapToObj(i -> promoted(graph, value.item(graph, i), wanted.within(-1)))
                .toList());
  }
}
