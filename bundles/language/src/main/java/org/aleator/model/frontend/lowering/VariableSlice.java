package org.aleator.model.frontend.lowering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.model.frontend.syntax.Type;
import org.jspecify.annotations.Nullable;

/**
 * Some elements of a variable, with their type and shape: a run from an offset, or a list of
 * places.
 */
public final class VariableSlice {
  private final Type type;
  private final List<Integer> shape;
  private final int length;
  private final int offset;
  private final int @Nullable [] listed;

  /** The positions from 0 that an index picks. One that is not multiple drops its dimension. */
  public record Choice(int[] positions, boolean multiple) {}

  private VariableSlice(Type type, List<Integer> shape, int offset, int @Nullable [] listed) {
    this.type = type;
    this.shape = shape;
    this.length = ShapedValue.lengthOf(shape);
    this.offset = offset;
    this.listed = listed;
  }

  static VariableSlice all(Type type, List<Integer> shape) {
    return new VariableSlice(type, shape, 0, null);
  }

  Type type() {
    return type;
  }

  List<Integer> shape() {
    return shape;
  }

  int length() {
    return length;
  }

  boolean isAll(int total) {
    return listed == null && length == total;
  }

  int place(int i) {
    return listed == null ? offset + i : listed[i];
  }

  int[] places() {
    return listed == null ? IntStream.range(offset, offset + length).toArray() : listed;
  }

  /** One slot of the tuple that this is. */
  VariableSlice slot(int slot) {
    Type.Slot inner = type.slots().get(slot);
    int from = Tuples.offset(type.slots(), slot);
    return new VariableSlice(
        inner.type(),
        inner.shape(),
        offset + from,
        listed == null
            ? null
            : Arrays.copyOfRange(listed, from, from + ShapedValue.lengthOf(inner.shape())));
  }

  boolean isRun() {
    return listed == null;
  }

  VariableSlice index(List<Choice> choices) {
    boolean[] multiple = new boolean[choices.size()];
    List<Integer> kept = new ArrayList<>();
    int[] starts = {0};
    for (int d = 0; d < multiple.length; d++) {
      int[] positions = choices.get(d).positions();
      multiple[d] = choices.get(d).multiple();
      if (multiple[d]) {
        kept.add(positions.length);
      }
      int[] next = new int[ShapedValue.lengthOf(starts.length, positions.length)];
      for (int i = 0; i < next.length; i++) {
        next[i] = starts[i / positions.length] * shape.get(d) + positions[i % positions.length];
      }
      starts = next;
    }
    List<Integer> rest = shape.subList(multiple.length, shape.size());
    kept.addAll(rest);
    int inner = ShapedValue.lengthOf(rest);
    if (starts.length == 1 && listed == null) {
      return new VariableSlice(type.indexed(multiple), kept, offset + starts[0] * inner, null);
    }
    int[] places = new int[ShapedValue.lengthOf(starts.length, inner)];
    for (int i = 0; i < places.length; i++) {
      places[i] = place(starts[i / inner] * inner + i % inner);
    }
    return new VariableSlice(type.indexed(multiple), kept, 0, places);
  }
}
