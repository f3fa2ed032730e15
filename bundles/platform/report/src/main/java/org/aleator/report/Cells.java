package org.aleator.report;

import java.util.AbstractList;
import java.util.List;
import org.aleator.api.result.Fields;
import org.jspecify.annotations.Nullable;

/** The sorts of value in {@link Fields}. */
final class Cells {
  private Cells() {}

  static boolean isSequence(@Nullable Object value) {
    return value instanceof List<?> || value instanceof double[];
  }

  static boolean isScalar(@Nullable Object value) {
    return !isSequence(value) && !(value instanceof Fields);
  }

  /** The items of a sequence, without a copy. */
  static List<?> items(@Nullable Object sequence) {
    if (sequence instanceof double[] array) {
      return new AbstractList<Double>() {
        @Override
        public Double get(int index) {
          return array[index];
        }

        @Override
        public int size() {
          return array.length;
        }
      };
    }
    return sequence instanceof List<?> list ? list : List.of();
  }

  /** Whether it fits in one cell of a table: a scalar, or a few of them such as an interval. */
  static boolean isSmall(@Nullable Object value) {
    return isScalar(value)
        || (isSequence(value)
            && items(value).size() <= 4
            && items(value).stream().allMatch(Cells::isScalar));
  }
}
