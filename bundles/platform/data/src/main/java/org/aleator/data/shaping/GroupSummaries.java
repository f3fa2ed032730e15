package org.aleator.data.shaping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Statistic;
import org.aleator.api.data.Table;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Scope;
import org.aleator.data.formulas.RowFormula;

/** Statistics of each group of a table's rows. */
public final class GroupSummaries {
  private static final Pattern SUM_OF_COLUMN =
      Pattern.compile("(mean|sum)\\s*\\(\\s*`?([^`()]+?)`?\\s*\\)");

  /** The statistics of a column of dates that are dates themselves. */
  private static final Pattern VALUE_OF_COLUMN =
      Pattern.compile("(?:min|max|median|mean)\\s*\\(\\s*`?([^`()]+?)`?\\s*\\)");

  private final Table table;
  private final Groups groups;
  private final Scope constants;
  private final Run run;

  /** A statistic of each group, and how many rows lacked a value for it. */
  private record Values(double[] ofGroups, long omitted) {}

  private GroupSummaries(Table table, Groups groups, Scope constants, Run run) {
    this.table = table;
    this.groups = groups;
    this.constants = constants;
    this.run = run;
  }

  /** A row for each group: its keys, its size {@code n}, and the statistics. */
  public static Table of(
      Table table, List<String> by, List<Assignment> statistics, Scope constants, Run run) {
    GroupSummaries summaries = new GroupSummaries(table, Groups.of(table, by), constants, run);
    List<Column> columns = new ArrayList<>(summaries.groups.counts().columns());
    for (Assignment statistic : statistics) {
      if (columns.stream().anyMatch(column -> column.name().equals(statistic.name()))) {
        throw new InputException(
            "The table of groups has a column \""
                + statistic.name()
                + "\" already. Give the statistic another name.");
      }
      double[] values = summaries.values(statistic.formula());
      Matcher order = VALUE_OF_COLUMN.matcher(statistic.formula());
      boolean dates =
          order.matches() && table.find(order.group(1)).filter(Column::isDate).isPresent();
      columns.add(
          dates ? Column.ofDates(statistic.name(), values) : Column.of(statistic.name(), values));
    }
    return Table.of(columns);
  }

  private double[] values(String text) {
    Matcher simple = SUM_OF_COLUMN.matcher(text);
    Values values =
        Optional.of(simple)
            .filter(Matcher::matches)
            .filter(call -> !constants.constants().containsKey(call.group(2)))
            .flatMap(call -> table.find(call.group(2)))
            .filter(
                column ->
                    column.isNumeric()
                        && (text.contains("`")
                            || column.name().matches("[\\p{L}_][\\p{L}\\p{N}_.]*")))
            .map(column -> sums(column.numbers(), simple.group(1).equals("mean")))
            .orElseGet(() -> general(text));
    if (values.omitted() > 0) {
      run.warn(
          text
              + " leaves out "
              + values.omitted()
              + " of "
              + table.rowCount()
              + " rows, for a missing value.");
    }
    long undefined = Arrays.stream(values.ofGroups()).filter(Double::isNaN).count();
    if (undefined > 0) {
      run.warn(text + " is undefined for " + undefined + " of " + groups.count() + " groups.");
    }
    return values.ofGroups();
  }

  /**
   * Sums or means in one pass down the column, each with the rounding errors of Knuth's two-sum.
   */
  private Values sums(double[] x, boolean means) {
    int[] codes = groups.codes();
    double[] sums = new double[2 * groups.count()];
    int[] missing = new int[groups.count()];
    for (int row = 0; row < x.length; row++) {
      double value = x[row];
      if (Double.isNaN(value)) {
        missing[codes[row]]++;
      } else {
        int at = 2 * codes[row];
        double sum = sums[at] + value;
        double taken = sum - sums[at];
        sums[at + 1] += (sums[at] - (sum - taken)) + (value - taken);
        sums[at] = sum;
      }
    }
    double[] values = new double[groups.count()];
    for (int k = 0; k < values.length; k++) {
      int present = groups.size(k) - missing[k];
      double divisor = means ? present : 1;
      double rough = present == 0 ? Double.NaN : sums[2 * k] / divisor;
      values[k] =
          Double.isFinite(rough)
              ? rough + (Math.fma(-rough, divisor, sums[2 * k]) + sums[2 * k + 1]) / divisor
              : rough;
    }
    return new Values(values, Arrays.stream(missing).asLongStream().sum());
  }

  /**
   * A statistic leaves out the rows that lack one of its columns, unless it looks for those itself.
   */
  private Values general(String text) {
    RowFormula rows = new RowFormula(table, constants, false, run);
    Formula formula = rows.compiled(text);
    Statistic statistic = formula.statistic();
    if (statistic.size() > 1) {
      throw new InputException(text + " gives several values, and one is needed for each group.");
    }
    List<Column> used =
        text.matches("(?s).*\\bis_nan\\s*\\(.*")
            ? List.of()
            : formula.columns().stream()
                .map(rows.table()::column)
                .filter(column -> IntStream.range(0, column.size()).anyMatch(column::isMissing))
                .toList();
    Statistic.Evaluator evaluator = statistic.prepare(rows.table()).evaluator();
    int[][] members = groups.members();
    double[] values = new double[members.length];
    long omitted = 0;
    for (int k = 0; k < values.length; k++) {
      run.checkpoint();
      int[] present = members[k];
      for (Column column : used) {
        present = Arrays.stream(present).filter(row -> !column.isMissing(row)).toArray();
      }
      omitted += members[k].length - present.length;
      values[k] = present.length == 0 ? Double.NaN : evaluator.of(present, run);
    }
    return new Values(values, omitted);
  }
}
