package org.aleator.data.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.result.Fields;
import org.jspecify.annotations.Nullable;

/**
 * Stan's JSON as a table: the arrays of the greatest length are its columns, and a matrix X gives
 * X.1, X.2 and so on.
 */
final class JsonTable {
  private JsonTable() {}

  static Table of(String file, Fields data, Run run) {
    if (data.asMap().get("provenance") instanceof Fields) {
      return ValueTable.of(data);
    }
    int rows = data.asMap().values().stream().mapToInt(JsonTable::length).max().orElse(0);
    if (rows == 0) {
      throw new InputException(file + " has no rows: it holds no array.");
    }
    List<Column> columns = new ArrayList<>();
    List<String> shorter = new ArrayList<>();
    data.asMap()
        .forEach(
            (name, value) -> {
              if (length(value) != rows) {
                shorter.addAll(length(value) > 0 ? List.of(name) : List.of());
              } else if (value instanceof List<?> items
                  && items.stream().allMatch(item -> item == null || item instanceof String)) {
                columns.add(Column.ofText(name, items.toArray(new String[0])));
              } else if (value instanceof List<?> items && length(items.get(0)) > 0) {
                IntStream.range(0, length(items.get(0)))
                    .forEach(
                        j ->
                            columns.add(
                                Column.of(
                                    name + "." + (j + 1),
                                    IntStream.range(0, rows)
                                        .mapToDouble(i -> data.number(name, i, j))
                                        .toArray())));
              } else {
                columns.add(Column.of(name, data.numbers(name)));
              }
            });
    if (!shorter.isEmpty()) {
      run.warn(
          file
              + " is read as a table of "
              + rows
              + " rows, which leaves out the shorter "
              + String.join(", ", shorter)
              + ".");
    }
    return Table.of(columns);
  }

  private static int length(@Nullable Object value) {
    return value instanceof double[] numbers
        ? numbers.length
        : value instanceof List<?> items ? items.size() : 0;
  }
}
