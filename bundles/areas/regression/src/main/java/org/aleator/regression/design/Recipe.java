package org.aleator.regression.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aleator.api.result.Fields;
import org.jspecify.annotations.Nullable;

/**
 * All that is needed to make the same columns from new data.
 *
 * @param formula the formula
 * @param dot the columns that a dot in it may stand for
 * @param levels the levels of each factor
 * @param bases what each basis learnt, such as its knots
 */
public record Recipe(
    String formula,
    List<String> dot,
    Map<String, List<String>> levels,
    Map<String, double[]> bases) {
  /** From its stored form. */
  public static Recipe read(Fields fields) {
    Map<String, List<String>> levels = new LinkedHashMap<>();
    keys(fields.get("levels")).forEach(name -> levels.put(name, words(fields.get("levels", name))));
    return new Recipe(
        String.valueOf(fields.get("formula")),
        words(fields.get("dot")),
        levels,
        arrays(fields, "bases"));
  }

  /** A stored map of arrays. */
  public static Map<String, double[]> arrays(Fields fields, String name) {
    Map<String, double[]> arrays = new LinkedHashMap<>();
    keys(fields.get(name)).forEach(key -> arrays.put(key, fields.numbers(name, key)));
    return arrays;
  }

  private static Set<String> keys(@Nullable Object value) {
    return value instanceof Fields fields ? fields.asMap().keySet() : Set.of();
  }

  private static List<String> words(@Nullable Object value) {
    return value instanceof List<?> list ? list.stream().map(String::valueOf).toList() : List.of();
  }
}
