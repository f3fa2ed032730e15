package org.aleator.learning.commands;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.result.Shown;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.jspecify.annotations.Nullable;

/**
 * The class or the scores of each new row. As fields they are the list {@code estimate}, with null
 * where a value is missing.
 */
public record AssignedRows(Table table) implements Shown, Tabulated {
  @Override
  public Object shown() {
    List<Column> values = table.columns().subList(1, table.columns().size());
    return Map.of(
        "estimate",
        IntStream.range(0, table.rowCount()).mapToObj(row -> cell(values, row)).toList());
  }

  private static @Nullable Object cell(List<Column> values, int row) {
    Column first = values.get(0);
    return first.isNumeric() && !first.isMissing(row)
        ? values.stream().mapToDouble(column -> column.numbers()[row]).toArray()
        : first.cell(row);
  }

  @Override
  public Tables tables() {
    return Tables.none().shown("rows", table).main("rows");
  }
}
