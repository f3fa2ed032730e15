package org.aleator.hypothesis.counts;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.hypothesis.ContingencyTable;
import org.aleator.api.hypothesis.TestResult;
import org.aleator.api.hypothesis.TestSettings;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.plot.Layers;
import org.aleator.api.result.Interval;
import org.aleator.hypothesis.laws.NullLaws;

/** What the tests of tables share. */
final class CountTables {
  static final String INDEPENDENCE = "The rows and the columns are independent.";
  static final Interval POSITIVE = new Interval(0, Double.POSITIVE_INFINITY);

  private CountTables() {}

  static String approximation(boolean corrected) {
    return "chi-square approximation" + (corrected ? " with continuity correction" : "");
  }

  static double[] rowSums(Matrix counts) {
    return IntStream.range(0, counts.rows())
        .mapToDouble(i -> Arrays.stream(counts.row(i)).sum())
        .toArray();
  }

  /**
   * The test of independence on the rows and columns that are not empty, with the table of cells.
   */
  static TestResult independence(
      ContingencyTable table,
      TestSettings settings,
      Run run,
      BiFunction<Matrix, Matrix, TestResult> test) {
    Matrix all = table.counts();
    double[] across = rowSums(all);
    double[] down = rowSums(all.transpose());
    double total = Arrays.stream(across).sum();
    Matrix expected =
        Matrix.tabulate(across.length, down.length, (i, j) -> across[i] * down[j] / total);
    int[] rows = IntStream.range(0, across.length).filter(i -> across[i] > 0).toArray();
    int[] columns = IntStream.range(0, down.length).filter(j -> down[j] > 0).toArray();
    if (rows.length < 2 || columns.length < 2) {
      return describe(
          TestResult.undefined(
              INDEPENDENCE,
              settings,
              "Fewer than two rows or two columns have any count, so there is nothing to compare."),
          table,
          expected);
    }
    if (rows.length < across.length || columns.length < down.length) {
      run.warn("Rows and columns without any count are left out.");
    }
    if (rows.length > 2 || columns.length > 2) {
      settings.requireTwoSided("A table larger than 2 by 2");
    }
    return describe(
        test.apply(
            Matrix.tabulate(rows.length, columns.length, (i, j) -> all.get(rows[i], columns[j])),
            Matrix.tabulate(
                rows.length, columns.length, (i, j) -> expected.get(rows[i], columns[j]))),
        table,
        expected);
  }

  /** The residuals are Pearson's. */
  static TestResult describe(TestResult result, ContingencyTable table, Matrix expected) {
    double[] counts = table.counts().values();
    double[] means = expected.values();
    int width = table.columns().size();
    double[] residuals =
        IntStream.range(0, counts.length)
            .mapToDouble(k -> (counts[k] - means[k]) / Math.sqrt(means[k]))
            .toArray();
    return result
        .with(
            "cells",
            Table.of(
                Column.ofText(
                    "first",
                    IntStream.range(0, counts.length)
                        .mapToObj(k -> table.rows().get(k / width))
                        .toArray(String[]::new)),
                Column.ofText(
                    "second",
                    IntStream.range(0, counts.length)
                        .mapToObj(k -> table.columns().get(k % width))
                        .toArray(String[]::new)),
                Column.of("count", counts),
                Column.of("expected", means),
                Column.of("residual", residuals)))
        .about(
            (long) Arrays.stream(counts).sum(),
            table.omitted(),
            () ->
                new Panel(
                    "Observed and expected counts",
                    "cell",
                    "count",
                    List.of(
                        Layer.of(
                            Mark.POINTS, "observed", 0, Layers.counting(counts.length), counts),
                        Layer.of(
                            Mark.POINTS, "expected", 1, Layers.counting(counts.length), means)),
                    IntStream.range(0, counts.length)
                        .mapToObj(
                            k ->
                                table.rows().get(k / width) + ", " + table.columns().get(k % width))
                        .toList()));
  }

  /** From the chi-square law; with one degree of freedom, from its signed root, which has sides. */
  static double pValue(double statistic, int df, double sign, TestSettings settings, Run run) {
    return df == 1
        ? NullLaws.pValue(Math.copySign(Math.sqrt(statistic), sign), NullLaws.normal(run), settings)
        : NullLaws.upperChiSquare(statistic, df, run);
  }
}
