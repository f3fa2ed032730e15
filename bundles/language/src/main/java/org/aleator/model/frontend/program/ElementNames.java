package org.aleator.model.frontend.program;

import java.util.List;
import org.aleator.model.frontend.lowering.ShapedValue;

/** The names of the elements of variables. */
final class ElementNames {
  private ElementNames() {}

  /** That of the element at a place, counting by rows. */
  static String name(String variable, List<Integer> shape, int place) {
    String[] indexes = new String[shape.size()];
    int rest = place;
    for (int d = indexes.length - 1; d >= 0; d--) {
      indexes[d] = Integer.toString(rest % shape.get(d) + 1);
      rest /= shape.get(d);
    }
    return indexes.length == 0 ? variable : variable + "[" + String.join(",", indexes) + "]";
  }

  /** The places in the order of Stan's output, in which the first index moves fastest. */
  static int[] byColumns(List<Integer> shape) {
    int[] places = new int[ShapedValue.lengthOf(shape)];
    for (int i = 0; i < places.length; i++) {
      int rest = i;
      for (int size : shape) {
        places[i] = places[i] * size + rest % size;
        rest /= size;
      }
    }
    return places;
  }
}
