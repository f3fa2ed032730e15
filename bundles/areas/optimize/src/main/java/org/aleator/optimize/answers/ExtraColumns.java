package org.aleator.optimize.answers;

import java.util.List;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;

/** Adds columns to a table whose other names are the user's. */
final class ExtraColumns {
  private ExtraColumns() {}

  /** The column, with dots before its name until that is none of these. */
  static Column apartFrom(List<String> names, Column column) {
    return names.contains(column.name())
        ? apartFrom(names, column.named("." + column.name()))
        : column;
  }

  static Table append(Table table, Column column) {
    return table.with(apartFrom(table.names(), column));
  }

  /** The best value after each stage of a search. */
  static Table searchTrace(double[] trace) {
    return Table.of(Column.of("trace", trace), Column.counting("iteration", 1, trace.length));
  }
}
