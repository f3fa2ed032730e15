package org.aleator.api.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.ConvertedBy;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Fields;
import org.jspecify.annotations.Nullable;

/**
 * The data of a model. As an option it is a Stan JSON file or a table; Java may also pass a map or
 * a record of numbers and nested arrays.
 *
 * @param values each variable: a number, or nested lists of numbers
 * @param table the table whose columns they are, if they came from one
 */
@ConvertedBy("model-data")
public record ModelData(Fields values, Optional<Table> table) {
  /** No data. */
  public static ModelData none() {
    return of(Map.of());
  }

  /** Numbers, arrays, lists and matrices by name. */
  public static ModelData of(Map<String, ?> values) {
    return new ModelData(Fields.of(values), Optional.empty());
  }

  /**
   * The numeric columns of a table, and its number of rows as {@code N} unless a column has that
   * name.
   */
  public static ModelData of(Table table) {
    Map<String, Object> values = new LinkedHashMap<>(Map.of("N", table.rowCount()));
    table.columns().stream()
        .filter(Column::isNumeric)
        .forEach(column -> values.put(column.name(), column.numbers()));
    return new ModelData(Fields.of(values), Optional.of(table));
  }

  /** These data, with the scope's constants added or in place of those of the same names. */
  public ModelData with(Scope constants) {
    Map<String, @Nullable Object> all = new LinkedHashMap<>(values.asMap());
    all.putAll(constants.constants());
    return new ModelData(Fields.of(all), table);
  }

  /** The table, or else the numbers, vectors and matrices, for formulas to name. */
  public Scope scope() {
    Scope scope = table.map(Scope.empty()::with).orElse(Scope.empty());
    for (String name : values.asMap().keySet()) {
      Object value = values.get(name);
      if (table.isPresent()
          && (table.get().find(name).isPresent() || (name.equals("N") && value instanceof Long))) {
        continue;
      }
      if (value instanceof Number number) {
        scope = scope.with(name, number.doubleValue());
      } else if (isVector(value)) {
        scope = scope.with(name, values.numbers(name));
      } else if (value instanceof List<?> rows && rows.stream().allMatch(ModelData::isVector)) {
        double[][] all =
            IntStream.range(0, rows.size())
                .mapToObj(i -> values.numbers(name, i))
                .toArray(double[][]::new);
        scope =
            Arrays.stream(all).allMatch(row -> row.length == all[0].length)
                ? scope.with(name, Matrix.of(all))
                : scope;
      }
    }
    return scope;
  }

  private static boolean isVector(@Nullable Object value) {
    return value instanceof double[]
        || (value instanceof List<?> items && items.stream().allMatch(Number.class::isInstance));
  }
}
