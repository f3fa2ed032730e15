package org.aleator.data.formulas;

import static org.aleator.data.formulas.ColumnFunction.ofRow;
import static org.aleator.data.formulas.ColumnFunction.ofSeries;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.data.shaping.Levels;
import org.aleator.kernels.Moments;

/** The functions that follow the order of the rows, and those of missing values. */
final class SeriesFunctions {
  private SeriesFunctions() {}

  static List<ColumnFunction> all() {
    return List.of(
        ofSeries(
            "lag(x, steps)",
            1,
            2,
            call -> shifted(call.column(0), call.count() == 1 ? 1 : call.whole(1, 0))),
        ofSeries(
            "lead(x, steps)",
            1,
            2,
            call -> shifted(call.column(0), call.count() == 1 ? -1 : -call.whole(1, 0))),
        ofSeries("diff(x, steps)", 1, 2, SeriesFunctions::differences),
        cumulative("cumsum", Double::sum),
        cumulative("cumprod", (a, b) -> a * b),
        cumulative("cummin", Math::min),
        cumulative("cummax", Math::max),
        ofSeries("rolling_mean(x, rows)", 2, 2, SeriesFunctions::rollingMean),
        ofSeries("row_number()", 0, 0, call -> Column.counting("", 1, call.rows())),
        ofSeries("row()", 0, 0, call -> Column.counting("", 1, call.rows())),
        ofSeries("rank(x)", 1, 1, call -> Column.of("", Levels.of(call.column(0)).midranks())),
        ofSeries("fill(x)", 1, 1, call -> carriedForward(call.column(0))),
        ofRow("is_missing(x)", 1, 1, call -> missing(call.column(0))),
        ofRow("coalesce(x, other, ...)", 2, ColumnFunction.ANY, SeriesFunctions::firstPresent));
  }

  private static Column shifted(Column column, int steps) {
    return Cells.picked(
        List.of(column), row -> 0, row -> (long) row - steps < column.size() ? row - steps : -1);
  }

  private static Column differences(CallArguments call) {
    double[] x = call.numbers(0);
    int steps = call.whole(1, 1);
    return Column.of(
        "",
        IntStream.range(0, x.length)
            .mapToDouble(i -> i < steps ? Double.NaN : x[i] - x[i - steps])
            .toArray());
  }

  /** From a missing value on, all are missing, as in R. */
  private static ColumnFunction cumulative(String name, DoubleBinaryOperator step) {
    return ofSeries(
        name + "(x)",
        1,
        1,
        call -> {
          double[] x = call.numbers(0).clone();
          for (int i = 1; i < x.length; i++) {
            x[i] = step.applyAsDouble(x[i - 1], x[i]);
          }
          return Column.of("", x);
        });
  }

  /** Each window is summed afresh, so that a huge or missing value leaves no trace after it. */
  private static Column rollingMean(CallArguments call) {
    double[] x = call.numbers(0);
    int width = call.whole(1, 1);
    double[] means = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      if (i % 1024 == 0) {
        call.formulas().run().checkpoint();
      }
      means[i] =
          i + 1 < width
              ? Double.NaN
              : Moments.mean(Arrays.copyOfRange(x, i + 1 - width, i + 1), width);
    }
    return Column.of("", means);
  }

  private static Column carriedForward(Column column) {
    int[] last = new int[column.size()];
    for (int row = 0; row < last.length; row++) {
      last[row] = row > 0 && column.isMissing(row) ? last[row - 1] : row;
    }
    return column.rows(last);
  }

  private static Column missing(Column column) {
    return Column.of(
        "",
        IntStream.range(0, column.size())
            .mapToDouble(row -> column.isMissing(row) ? 1 : 0)
            .toArray());
  }

  private static Column firstPresent(CallArguments call) {
    List<Column> columns = IntStream.range(0, call.count()).mapToObj(call::column).toList();
    return Cells.picked(
        columns,
        row ->
            IntStream.range(0, columns.size())
                .filter(k -> !columns.get(k).isMissing(row))
                .findFirst()
                .orElse(0),
        row -> row);
  }
}
