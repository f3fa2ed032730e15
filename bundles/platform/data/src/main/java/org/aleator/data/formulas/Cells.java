package org.aleator.data.formulas;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.data.Column;
import org.jspecify.annotations.Nullable;

/** Makes a column of the cells of others. */
public final class Cells {
  private static final double LONG_DIGITS = 1e15;

  private Cells() {}

  /**
   * For each row, the cell of the source that it picks, at the row that it picks; a negative row is
   * a missing cell. It is text unless all the sources are numbers, and dates if all are dates.
   */
  public static Column picked(
      List<Column> sources, IntUnaryOperator source, IntUnaryOperator place) {
    return picked(sources.get(0).size(), sources, source, place);
  }

  /** The same, for so many rows. */
  public static Column picked(
      int rows, List<Column> sources, IntUnaryOperator source, IntUnaryOperator place) {
    if (!sources.stream().allMatch(Column::isNumeric)) {
      return Column.ofText("", labels(rows, sources, source, place).toArray(String[]::new));
    }
    double[] numbers = new double[rows];
    Arrays.setAll(
        numbers,
        row ->
            place.applyAsInt(row) < 0
                ? Double.NaN
                : sources.get(source.applyAsInt(row)).numbers()[place.applyAsInt(row)]);
    if (sources.stream().allMatch(Column::isDate)) {
      return Column.ofDates("", numbers);
    }
    if (Arrays.stream(numbers).anyMatch(x -> Math.abs(x) >= LONG_DIGITS)
        && sources.stream().noneMatch(Column::isDate)) {
      return Column.ofValues("", labels(rows, sources, source, place).map(Cells::exact).toList());
    }
    return Column.of("", numbers);
  }

  private static Stream<@Nullable String> labels(
      int rows, List<Column> sources, IntUnaryOperator source, IntUnaryOperator place) {
    return IntStream.range(0, rows)
        .mapToObj(
            row ->
                place.applyAsInt(row) < 0
                    ? null
                    : sources.get(source.applyAsInt(row)).label(place.applyAsInt(row)));
  }

  /** A long identifier keeps the digits that a double would lose. */
  private static @Nullable Number exact(@Nullable String cell) {
    if (cell == null) {
      return null;
    }
    return cell.matches("-?\\d+") ? new BigInteger(cell) : (Number) Double.valueOf(cell);
  }
}
