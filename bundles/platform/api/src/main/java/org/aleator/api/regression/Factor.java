package org.aleator.api.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.aleator.api.InputException;
import org.aleator.api.data.Column;
import org.aleator.api.result.Fields;
import org.jspecify.annotations.Nullable;

/**
 * A column taken as categories. Nobody may write to the array.
 *
 * @param levels the categories, in R's order
 * @param codes the position of each row's level, or -1 where it is missing
 */
public record Factor(List<String> levels, int[] codes) {
  /** Copies the levels. */
  public Factor {
    levels = List.copyOf(levels);
  }

  /** The positions of the rows of each level, in order. */
  public int[][] rows() {
    int[] counts = new int[levels.size()];
    Arrays.stream(codes).filter(code -> code >= 0).forEach(code -> counts[code]++);
    int[][] rows = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int i = codes.length - 1; i >= 0; i--) {
      if (codes[i] >= 0) {
        rows[codes[i]][--counts[codes[i]]] = i;
      }
    }
    return rows;
  }

  /**
   * The level that a value of a row stands for, as a table would label it; null if it is missing.
   */
  public static @Nullable String label(@Nullable Object value) {
    if (value == null || value instanceof String) {
      return (String) value;
    }
    if (value instanceof Integer || value instanceof Long) {
      return value.toString();
    }
    if (value instanceof Number number) {
      return Column.of("", number.doubleValue()).label(0);
    }
    return String.valueOf(value instanceof Enum<?> ? Fields.of(value).get("value") : value);
  }

  /**
   * The value of a column in a row, whose name may differ in letter case.
   *
   * @throws InputException if the row has no such column
   */
  public static @Nullable Object valueIn(Map<String, ?> row, String column) {
    Object value = row.get(column);
    if (value != null || row.containsKey(column)) {
      return value;
    }
    List<String> near = row.keySet().stream().filter(column::equalsIgnoreCase).toList();
    if (near.size() == 1 && column.length() > 1) {
      return row.get(near.get(0));
    }
    throw InputException.unknown("column", column, new TreeSet<>(row.keySet()));
  }
}
