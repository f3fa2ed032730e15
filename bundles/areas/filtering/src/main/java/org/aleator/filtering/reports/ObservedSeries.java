package org.aleator.filtering.reports;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure.Axis;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;

/**
 * The observations behind a figure, and their times.
 *
 * @param time the time of each row, in rising order
 */
public record ObservedSeries(Column time, List<Column> observations) {
  private static final String STEP = "time step";
  private static final Pattern NAMES_A_TIME =
      Pattern.compile("(?i)time|t|year|date|day|week|month|quarter|period");

  /**
   * Along the named column; or else the first that rises and holds dates or is named as a time; or
   * else the rows' numbers.
   */
  public static ObservedSeries of(Table data, Optional<String> time, List<Column> observations) {
    Optional<Column> named = time.map(data::column);
    if (named.isPresent() && !rises(named.get())) {
      throw new InputException(
          "--time "
              + named.get().name()
              + " must rise from row to row, with no value missing. Sort the table by data:read --sort.");
    }
    return new ObservedSeries(
        named
            .or(
                () ->
                    data.columns().stream()
                        .filter(
                            column ->
                                column.isNumeric()
                                    && (column.isDate()
                                        || NAMES_A_TIME.matcher(column.name()).matches())
                                    && rises(column))
                        .findFirst())
            .orElseGet(() -> Column.counting(STEP, 1, data.rowCount())),
        observations);
  }

  private static boolean rises(Column column) {
    double[] x = column.numbers();
    return IntStream.range(0, x.length)
        .allMatch(i -> Double.isFinite(x[i]) && (i == 0 || x[i] > x[i - 1]));
  }

  /** Whether the times are the data's own, and not just the rows' numbers. */
  public boolean isTimed() {
    return !time.name().equals(STEP);
  }

  /** The times of further steps, at the median spacing. Monthly dates keep to the calendar. */
  public Column after(int steps) {
    double[] t = time.numbers();
    double last = t[t.length - 1];
    double[] gaps =
        IntStream.range(1, t.length).mapToDouble(i -> t[i] - t[i - 1]).sorted().toArray();
    double gap = gaps.length == 0 ? 1 : gaps[gaps.length / 2];
    DoubleStream later = IntStream.rangeClosed(1, steps).mapToDouble(k -> last + k * gap);
    if (!time.isDate()) {
      return Column.of(time.name(), later.toArray());
    }
    LocalDate end = LocalDate.ofEpochDay((long) last);
    // The ends of months are the days before their firsts.
    int shift = end.plusDays(1).getDayOfMonth() == 1 ? 1 : 0;
    boolean monthly =
        gap >= 28
            && Arrays.stream(t)
                    .map(
                        day ->
                            day == Math.rint(day)
                                ? LocalDate.ofEpochDay((long) day + shift).getDayOfMonth()
                                : day)
                    .distinct()
                    .count()
                == 1;
    long months = Math.round(gap / 30.44);
    return Column.ofDates(
        time.name(),
        (monthly
                ? IntStream.rangeClosed(1, steps)
                    .mapToLong(k -> end.plusDays(shift).plusMonths(k * months).toEpochDay() - shift)
                    .asDoubleStream()
                : later)
            .toArray());
  }

  /** One observed column, as points. */
  public Layer points(Column observed) {
    return Layer.of(
        Mark.POINTS, "observed " + observed.name(), -1, time.numbers(), observed.numbers());
  }

  /** A panel of a quantity against the time. */
  public Panel panel(String name, List<Layer> layers) {
    return new Panel(name, time.name(), name, layers, List.of(), Axis.of(time), Axis.LINEAR);
  }
}
