package org.aleator.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.kernels.Digits;

/**
 * A table as people read it, in any format.
 *
 * @param title its name, or empty if it needs none
 * @param header the columns' names; none for a matrix or for a list of named values
 * @param rows the cells, rounded
 * @param numeric which columns hold numbers
 */
record PrintedTable(
    String title, List<String> header, List<List<String>> rows, List<Boolean> numeric) {
  private static final List<String> ERRORS = List.of("se", "mcse");
  private static final Pattern ESTIMATES =
      Pattern.compile("estimate|prediction|se|(prediction_)?(lower|upper)|bias|corrected");

  /** Beside a Monte Carlo error of a mean, the other summaries of the draws are no more exact. */
  private static final Pattern OF_DRAWS = Pattern.compile("mean|sd|median|q[\\d._]+");

  private static final double LEAST_P_VALUE = 1e-4;
  private static final int EXACT_IN_A_COLUMN = 10;

  /** The table, with the numbers of its rows or iterations first. */
  static PrintedTable of(String title, Table table, boolean matrix) {
    List<Column> columns = new ArrayList<>(table.columns());
    columns.sort(Comparator.comparing(column -> !column.name().matches("row|iteration")));
    List<List<String>> cells =
        columns.stream().map(column -> cells(column, table, matrix)).toList();
    return new PrintedTable(
        title,
        matrix ? List.of() : columns.stream().map(Column::name).toList(),
        IntStream.range(0, table.rowCount())
            .mapToObj(row -> cells.stream().map(column -> column.get(row)).toList())
            .toList(),
        columns.stream().map(column -> column.isNumeric() && !column.isDate()).toList());
  }

  /** The cells of one of a table's columns. */
  static List<String> cells(Column column, Table table, boolean matrix) {
    IntFunction<String> cell = row -> Objects.requireNonNullElse(column.cell(row), "NA");
    if (column.isNumeric() && !column.isDate() && !holdsLongIntegers(column)) {
      double[] values = column.numbers();
      DoubleFunction<String> style = style(matrix ? "value" : column.name(), values, table);
      cell = row -> style.apply(values[row]);
    }
    return IntStream.range(0, column.size()).mapToObj(cell).toList();
  }

  private static boolean holdsLongIntegers(Column column) {
    return IntStream.range(0, column.size())
        .anyMatch(
            row ->
                Math.abs(column.numbers()[row]) >= 1e15
                    && String.valueOf(column.cell(row)).matches("-?\\d+"));
  }

  private static DoubleFunction<String> style(String name, double[] values, Table table) {
    Optional<NumberStyle> supported =
        errors(name, table).flatMap(errors -> NumberStyle.ofErrors(values, errors));
    if (supported.isPresent()) {
      return supported.get()::of;
    }
    if (name.equals("p_value") && values.length > 1) {
      return p -> p < LEAST_P_VALUE ? "<0.0001" : new NumberStyle(4, false).of(p);
    }
    int digits =
        switch (name) {
          case "value" -> values.length == 1 ? Digits.EXACT : EXACT_IN_A_COLUMN;
          case "statistic" -> values.length == 1 ? Digits.USUAL : 4;
          case "rhat" -> 4;
          case "seconds", "mcse", "ess_bulk", "ess_tail", "least_ess_bulk", "ess_per_second" -> 3;
          default -> Digits.USUAL;
        };
    if (values.length == 1 && digits > 3) {
      return value -> Double.isNaN(value) ? "NA" : Digits.of(value, digits);
    }
    return NumberStyle.ofDigits(values, digits)::of;
  }

  /** The standard errors that limit the digits of the named column. */
  private static Optional<double[]> errors(String name, Table table) {
    List<String> names = table.names();
    boolean limited =
        ESTIMATES.matcher(name).matches()
            || (names.contains("mcse") && OF_DRAWS.matcher(name).matches());
    return ERRORS.stream()
        .filter(error -> limited && names.contains(error))
        .map(table::column)
        .filter(Column::isNumeric)
        .map(Column::numbers)
        .findFirst();
  }
}
