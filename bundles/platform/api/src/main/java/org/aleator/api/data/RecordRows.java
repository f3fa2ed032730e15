package org.aleator.api.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleator.api.result.Fields;
import org.jspecify.annotations.Nullable;

/** Makes columns of records or maps, with a row for each. */
final class RecordRows {
  /** The longest list that is spread over columns. A longer one is one cell of text. */
  private static final int SPREAD = 12;

  private final Map<String, List<@Nullable Object>> cells = new LinkedHashMap<>();
  private int row;

  private RecordRows() {}

  static List<Column> columns(Collection<? extends @Nullable Object> records) {
    RecordRows rows = new RecordRows();
    for (Object record : records) {
      if (record != null) {
        Fields.of(record).brief().asMap().forEach(rows::add);
      }
      rows.row++;
    }
    return rows.cells.keySet().stream()
        .map(name -> Column.ofValues(name, rows.filledToThisRow(name)))
        .toList();
  }

  private void add(String name, @Nullable Object value) {
    if (value instanceof Fields inner) {
      inner.asMap().forEach((part, cell) -> add(name + "_" + part, cell));
    } else if (value instanceof double[] ends && ends.length == 2 && name.contains("interval")) {
      add(name + "_lower", ends[0]);
      add(name + "_upper", ends[1]);
    } else if (value instanceof double[] numbers) {
      add(name, Arrays.stream(numbers).boxed().toList());
    } else if (value instanceof List<?> items && items.size() <= SPREAD) {
      for (int i = 0; i < items.size(); i++) {
        add(name + "_" + (i + 1), items.get(i));
      }
    } else if (filledToThisRow(name).size() > row) {
      add(name + "_", value);
    } else {
      filledToThisRow(name).add(value);
    }
  }

  private List<@Nullable Object> filledToThisRow(String name) {
    List<@Nullable Object> column = cells.computeIfAbsent(name, key -> new ArrayList<>());
    while (column.size() < row) {
      column.add(null);
    }
    return column;
  }
}
