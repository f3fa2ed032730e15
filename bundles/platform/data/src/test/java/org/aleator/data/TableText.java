package org.aleator.data;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;

/** A table on one line, for tests to compare: {@code name:type[cell|cell]} for each column. */
final class TableText {
  private TableText() {}

  static String of(Object table) {
    return ((Table) table).columns().stream().map(TableText::of).collect(Collectors.joining(" "));
  }

  private static String of(Column column) {
    String type =
        column.fault().isPresent()
            ? "mixed"
            : column.isDate() ? "date" : column.isNumeric() ? "number" : "text";
    return IntStream.range(0, column.size())
        .mapToObj(row -> column.isMissing(row) ? "_" : column.cell(row))
        .collect(Collectors.joining("|", column.name() + ":" + type + "[", "]"));
  }
}
