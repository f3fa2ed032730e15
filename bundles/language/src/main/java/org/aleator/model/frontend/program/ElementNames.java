package org.aleator.model.frontend.program;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.model.frontend.lowering.ShapedValue;
import org.aleator.model.frontend.lowering.Tuples;
import org.aleator.model.frontend.syntax.Type;

/** The names of a variable's numbers, and the order in which Stan's output lists them. */
final class ElementNames {
  private ElementNames() {}

  /** The name of the item at a place of an array that is stored by rows. */
  static String name(String variable, List<Integer> shape, int place) {
    String[] indexes = new String[shape.size()];
    int rest = place;
    for (int d = indexes.length - 1; d >= 0; d--) {
      indexes[d] = Integer.toString(rest % shape.get(d) + 1);
      rest /= shape.get(d);
    }
    return indexes.length == 0 ? variable : variable + "[" + String.join(",", indexes) + "]";
  }

  /**
   * The name of the number at a place of any variable, such as {@code z[2].real} or {@code t:1[3]}.
   */
  static String name(String variable, Type.Slot layout, int place) {
    Type type = layout.type();
    int width = width(layout);
    String item = name(variable, layout.shape().subList(0, type.rank()), place / width);
    int rest = place % width;
    for (int k = 0; k < type.slots().size(); k++) {
      int length = ShapedValue.lengthOf(type.slots().get(k).shape());
      if (rest < length) {
        return name(item + ":" + (k + 1), type.slots().get(k), rest);
      }
      rest -= length;
    }
    return !type.isComplex() ? item : item + (rest == 0 ? ".real" : ".imag");
  }

  private static int width(Type.Slot layout) {
    return ShapedValue.lengthOf(
        layout.shape().subList(layout.type().rank(), layout.shape().size()));
  }

  /**
   * The places with the first index running fastest. A complex number or a tuple stays together.
   */
  static int[] byColumns(Type.Slot layout) {
    List<Type.Slot> slots = layout.type().slots();
    int width = width(layout);
    int[] within =
        slots.isEmpty()
            ? IntStream.range(0, width).toArray()
            : IntStream.range(0, slots.size())
                .flatMap(
                    k ->
                        Arrays.stream(byColumns(slots.get(k)))
                            .map(place -> place + Tuples.offset(slots, k)))
                .toArray();
    int[] places = new int[ShapedValue.lengthOf(layout.shape())];
    List<Integer> sizes = layout.shape().subList(0, layout.type().rank());
    for (int i = 0; i < places.length; i++) {
      int rest = i / width;
      for (int size : sizes) {
        places[i] = places[i] * size + rest % size;
        rest /= size;
      }
      places[i] = places[i] * width + within[i % width];
    }
    return places;
  }
}
