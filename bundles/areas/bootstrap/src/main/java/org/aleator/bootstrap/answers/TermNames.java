package org.aleator.bootstrap.answers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a statistic's values are called.
 *
 * @param names the statistic's own names, which are none if it is one plain number
 * @param label what tables and figures call such a number
 */
public record TermNames(List<String> names, String label) {
  List<String> all() {
    return names.isEmpty() ? List.of(label) : names;
  }

  /** One value as it is, or several by name. */
  @Nullable Object keyed(IntFunction<@Nullable Object> value) {
    Map<String, @Nullable Object> byName = new LinkedHashMap<>();
    for (int j = 0; j < names.size(); j++) {
      byName.put(names.get(j), value.apply(j));
    }
    return names.isEmpty() ? value.apply(0) : byName;
  }

  /** The same for a number of each term, of which NaN is undefined. */
  <T> @Nullable Object numbers(List<T> terms, ToDoubleFunction<T> value) {
    return keyed(j -> Optional.of(value.applyAsDouble(terms.get(j))).filter(x -> !x.isNaN()));
  }
}
