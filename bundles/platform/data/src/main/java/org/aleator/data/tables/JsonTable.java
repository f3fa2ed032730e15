package org.aleator.data.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.result.Fields;
import org.jspecify.annotations.Nullable;

/**
 * JSON as a table: a saved result, records, rows of numbers, or Stan's data. In the last, the
 * arrays of the greatest length are the columns, and a matrix X gives X.1, X.2 and so on.
 *
 * @param text the columns that are not to be taken for dates
 */
public record JsonTable(String file, List<String> text, Run run) {
  /** The note in a result's provenance that names its columns of text that JSON would disguise. */
  private static final String TEXT_COLUMNS = "text_columns";

  private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(T[\\d:.]+Z?)?");
  private static final Set<String> NOT_FINITE = Set.of("NaN", "Infinity", "-Infinity");

  /**
   * JSON holds dates and infinities as strings. Notes the columns of text that look like those, so
   * that the saved table reads back as it is.
   */
  public static Table noteText(Table table, Run run) {
    List<String> names =
        table.columns().stream()
            .filter(
                column ->
                    !column.isNumeric()
                        && (isAll(column, ISO_DATE.asMatchPredicate())
                            || isAll(column, NOT_FINITE::contains)))
            .map(Column::name)
            .toList();
    if (!names.isEmpty()) {
      run.note(TEXT_COLUMNS, names);
    }
    return table;
  }

  private static boolean isAll(Column column, Predicate<String> test) {
    return IntStream.range(0, column.size())
        .mapToObj(column::cell)
        .filter(Objects::nonNull)
        .allMatch(test);
  }

  /** Of a file's top-level values, of which there are several if it has a record on each line. */
  Table of(List<@Nullable Object> values) {
    if (values.isEmpty()) {
      throw new InputException(file + " is empty.");
    }
    Object plain = Fields.of(Map.of("all", values)).get("all");
    Object whole = plain instanceof List<?> items && items.size() == 1 ? items.get(0) : plain;
    if (whole instanceof Fields data) {
      return data.asMap().get("provenance") instanceof Fields provenance
          ? saved(data, provenance)
          : arrays(data);
    }
    if (whole instanceof List<?> items && items.stream().allMatch(Fields.class::isInstance)) {
      return withDates(Table.ofRecords(items), List.of());
    }
    return Table.of(matrix("V", whole instanceof List<?> items ? items : List.of()));
  }

  private Table saved(Fields result, Fields provenance) {
    Table table = ValueTable.of(result);
    List<?> noted =
        provenance.asMap().get(TEXT_COLUMNS) instanceof List<?> names ? names : List.of();
    for (Column column : table.columns()) {
      if (noted.contains(column.name())
          && column.isNumeric()
          && result.asMap().get("columns") instanceof Fields cells) {
        Object own = cells.asMap().get(column.name());
        List<?> items =
            own instanceof double[] numbers
                ? Arrays.stream(numbers).boxed().toList()
                : own instanceof List<?> list ? list : List.of();
        table =
            table.with(
                Column.ofText(
                    column.name(),
                    items.stream()
                        .map(item -> Objects.toString(item, null))
                        .toArray(String[]::new)));
      }
    }
    if (table.rowCount() == 0) {
      String fault = file + " has no rows.";
      return Table.of(
          table.names().stream().map(name -> Column.spoiled(name, new String[0], fault)).toList());
    }
    return withDates(table, noted);
  }

  private Table withDates(Table table, List<?> noted) {
    List<Column> columns = new ArrayList<>();
    for (Column column : table.columns()) {
      boolean dates =
          !column.isNumeric()
              && !noted.contains(column.name())
              && text.stream().noneMatch(column.name()::equalsIgnoreCase)
              && isAll(column, ISO_DATE.asMatchPredicate().and(Dates::isDate));
      columns.add(
          dates
              ? Column.ofDates(
                  column.name(),
                  IntStream.range(0, column.size())
                      .mapToDouble(
                          row -> Dates.parse(String.valueOf(column.cell(row)), Dates.Order.DMY))
                      .toArray())
              : column);
    }
    return Table.of(columns);
  }

  private Table arrays(Fields data) {
    int rows = data.asMap().values().stream().mapToInt(JsonTable::length).max().orElse(0);
    if (rows == 0) {
      throw new InputException(file + " has no rows: it holds no array.");
    }
    List<Column> columns = new ArrayList<>();
    List<String> others = new ArrayList<>();
    data.asMap()
        .forEach(
            (name, value) -> {
              if (length(value) != rows) {
                others.addAll(
                    length(value) > 0 || value instanceof Fields ? List.of(name) : List.of());
              } else if (value instanceof double[] numbers) {
                columns.add(Column.of(name, numbers));
              } else if (value instanceof List<?> items) {
                columns.addAll(columns(name, items));
              }
            });
    if (!others.isEmpty()) {
      run.warn(
          file
              + " is read as a table of "
              + rows
              + " rows, which leaves out the shorter "
              + String.join(", ", others)
              + ".");
    }
    return Table.of(columns);
  }

  private List<Column> columns(String name, List<?> items) {
    if (items.stream().allMatch(Fields.class::isInstance)) {
      return withDates(Table.ofRecords(items), List.of()).columns();
    }
    if (items.stream().anyMatch(item -> length(item) > 0 || item instanceof Fields)) {
      return matrix(name + ".", items);
    }
    if (items.stream().anyMatch(Number.class::isInstance)
        && !items.stream().allMatch(item -> item == null || item instanceof Number)) {
      throw new InputException(
          "The array " + name + " of " + file + " holds both numbers and text.");
    }
    return List.of(Column.ofValues(name, items));
  }

  private List<Column> matrix(String prefix, List<?> rows) {
    String what =
        prefix.equals("V")
            ? file
            : "The array " + prefix.substring(0, prefix.length() - 1) + " of " + file;
    int width = rows.isEmpty() ? 0 : length(rows.get(0));
    double[][] cells = new double[width][rows.size()];
    for (int i = 0; i < rows.size(); i++) {
      if (width == 0 || length(rows.get(i)) != width) {
        throw new InputException(
            what
                + " is ragged: its row "
                + (i + 1)
                + " has "
                + length(rows.get(i))
                + " values, and its first has "
                + width
                + ".");
      }
      for (int j = 0; j < width; j++) {
        Object cell =
            rows.get(i) instanceof double[] numbers
                ? (Object) numbers[j]
                : ((List<?>) rows.get(i)).get(j);
        if (cell != null && !(cell instanceof Number)) {
          throw new InputException(
              what + " has something other than a number in its row " + (i + 1) + ".");
        }
        cells[j][i] = cell instanceof Number number ? number.doubleValue() : Double.NaN;
      }
    }
    return IntStream.range(0, width).mapToObj(j -> Column.of(prefix + (j + 1), cells[j])).toList();
  }

  private static int length(@Nullable Object value) {
    return value instanceof double[] numbers
        ? numbers.length
        : value instanceof List<?> items ? items.size() : 0;
  }
}
