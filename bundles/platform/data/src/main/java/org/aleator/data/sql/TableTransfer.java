package org.aleator.data.sql;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;

/** Hands a table to DuckDB as a CSV file with stated types, in which every value is exact. */
final class TableTransfer {
  private TableTransfer() {}

  /**
   * Writes the file, and returns the names and types of its columns as {@code read_csv} takes them.
   */
  static String write(Table table, Path file, Run run) throws IOException {
    List<Column> columns = table.columns();
    if (columns.isEmpty()
        || table.names().stream().map(name -> name.toLowerCase(Locale.ROOT)).distinct().count()
            < columns.size()) {
      throw new InputException(
          "For SQL and Parquet, a table needs columns whose names differ in more than letter case. This has: "
              + table.names()
              + ".");
    }
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(String.join(",", Collections.nCopies(columns.size(), "name")) + "\n");
      for (int row = 0; row < table.rowCount(); row++) {
        if (row % 4096 == 0) {
          run.checkpoint();
        }
        for (int j = 0; j < columns.size(); j++) {
          String cell = columns.get(j).cell(row);
          out.write(
              cell == null
                  ? "NA"
                  : columns.get(j).isNumeric() ? cell : '"' + cell.replace("\"", "\"\"") + '"');
          out.write(j + 1 < columns.size() ? ',' : '\n');
        }
      }
    }
    columns.forEach(column -> column.fault().ifPresent(run::warn));
    return columns.stream()
        .map(column -> Database.literal(column.name()) + ": '" + type(column) + "'")
        .collect(Collectors.joining(", ", "{", "}"));
  }

  private static String type(Column column) {
    int[] present =
        IntStream.range(0, column.size()).filter(row -> !column.isMissing(row)).toArray();
    if (!column.isNumeric()) {
      return present.length > 0
              && Arrays.stream(present)
                  .mapToObj(column::cell)
                  .allMatch(cell -> "TRUE".equals(cell) || "FALSE".equals(cell))
          ? "BOOLEAN"
          : "VARCHAR";
    }
    double[] x = column.numbers();
    boolean whole = Arrays.stream(present).allMatch(row -> x[row] == Math.rint(x[row]));
    if (column.isDate()) {
      return whole ? "DATE" : "TIMESTAMP";
    }
    boolean digits =
        Arrays.stream(present)
            .allMatch(
                row ->
                    Math.abs(x[row]) < 1e15
                        || String.valueOf(column.cell(row)).matches("-?\\d{1,38}"));
    if (!whole || !digits || present.length == 0) {
      return "DOUBLE";
    }
    return Arrays.stream(present).allMatch(row -> Math.abs(x[row]) < 0x1p63)
        ? "BIGINT"
        : "DECIMAL(38, 0)";
  }
}
