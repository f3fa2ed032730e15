package org.aleator.data.shaping;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.data.tables.Setting;
import org.aleator.kernels.Moments;
import org.aleator.kernels.Order;
import org.jspecify.annotations.Nullable;

/**
 * What each column of a table holds.
 *
 * @param rows the number of rows
 * @param columns each column's type, counts and statistics
 * @param layout how the file was read; nothing if the table is not from a file
 */
public record TableSummary(int rows, Map<String, Record> columns, @Detail List<Setting> layout)
    implements Tabulated {
  private record OfNumbers(
      String type,
      int count,
      int missing,
      @Nullable Double mean,
      @Nullable Double sd,
      @Nullable Double min,
      @Nullable Double q25,
      @Nullable Double median,
      @Nullable Double q75,
      @Nullable Double max) {}

  private record OfText(
      String type,
      int count,
      int missing,
      Optional<Integer> distinct,
      Optional<String> commonest) {}

  /** Of every column. */
  public static TableSummary of(Table table, List<Setting> layout, Run run) {
    Map<String, Record> columns = new LinkedHashMap<>();
    for (Column column : table.columns()) {
      run.checkpoint();
      column.fault().ifPresent(run::warn);
      columns.put(
          column.name(),
          column.isDate()
              ? dates(column)
              : column.isNumeric() ? numbers(column, run) : text(column));
    }
    return new TableSummary(table.rowCount(), columns, layout);
  }

  /** One table of all the columns, and for reading, one for each type. */
  @Override
  public Tables tables() {
    Tables tables = Tables.none().detail("columns", () -> Table.ofRecords("column", columns));
    tables = withThose(OfNumbers.class, "numbers", tables);
    tables = withThose(OfDates.class, "dates", tables);
    tables = withThose(OfText.class, "text", tables).main("columns");
    return layout.isEmpty() ? tables : tables.shown("layout", Table.ofRecords(layout));
  }

  private Tables withThose(Class<?> type, String name, Tables tables) {
    Map<String, Record> those = new LinkedHashMap<>(columns);
    those.values().removeIf(column -> !type.isInstance(column));
    return those.isEmpty() ? tables : tables.shown(name, Table.ofRecords("column", those));
  }

  private static OfNumbers numbers(Column column, Run run) {
    double[] x = Arrays.stream(column.numbers()).filter(value -> !Double.isNaN(value)).toArray();
    Moments moments = Moments.of(x, x.length);
    Arrays.sort(x);
    if (Double.isNaN(moments.variance())) {
      run.warn(
          "The column "
              + column.name()
              + " has "
              + (x.length < 2 ? "too few values" : "an infinite value")
              + ", so it has no sd.");
    }
    DoubleFunction<@Nullable Double> quantile = p -> x.length == 0 ? null : Order.quantile(x, p);
    return new OfNumbers(
        "number",
        x.length,
        column.size() - x.length,
        x.length == 0 ? null : defined(moments.mean()),
        defined(Math.sqrt(moments.variance())),
        quantile.apply(0),
        quantile.apply(0.25),
        quantile.apply(0.5),
        quantile.apply(0.75),
        quantile.apply(1));
  }

  private record OfDates(
      String type, int count, int missing, @Nullable String min, @Nullable String max) {}

  private static OfDates dates(Column column) {
    int[] order = Order.of(column.numbers());
    int count = (int) Arrays.stream(order).filter(row -> !column.isMissing(row)).count();
    return new OfDates(
        "date",
        count,
        column.size() - count,
        column.label(order[0]),
        column.label(order[Math.max(0, count - 1)]));
  }

  private static @Nullable Double defined(double value) {
    return Double.isNaN(value) ? null : value;
  }

  private static OfText text(Column column) {
    int[] present =
        IntStream.range(0, column.size()).filter(row -> !column.isMissing(row)).toArray();
    if (column.fault().isPresent()) {
      return new OfText(
          "mixed",
          present.length,
          column.size() - present.length,
          Optional.empty(),
          Optional.empty());
    }
    Map<String, Integer> counts = new LinkedHashMap<>();
    Arrays.stream(present).forEach(row -> counts.merge(column.label(row), 1, Integer::sum));
    return new OfText(
        "text",
        present.length,
        column.size() - present.length,
        Optional.of(counts.size()),
        counts.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey));
  }
}
