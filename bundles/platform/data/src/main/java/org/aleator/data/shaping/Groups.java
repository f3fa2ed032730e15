package org.aleator.data.shaping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Statistic;
import org.aleator.api.data.Table;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.jspecify.annotations.Nullable;

/** The rows of a table that agree in some columns, in sorted order. A missing value sorts last. */
public final class Groups {
  private final Table table;
  private final List<Column> keys;
  private final List<int[]> members;

  private Groups(Table table, List<Column> keys, List<int[]> members) {
    this.table = table;
    this.keys = keys;
    this.members = members;
  }

  /** By the named columns. With none, all the rows are one group. */
  public static Groups of(Table table, List<String> by) {
    List<Column> keys = by.stream().map(table::column).toList();
    Comparator<Integer> order = Comparator.comparingInt(row -> 0);
    for (Column key : keys) {
      order =
          order.thenComparing(
              key.isNumeric()
                  ? Comparator.<Integer>comparingDouble(row -> key.numbers()[row] + 0.0)
                  : Comparator.<Integer, @Nullable String>comparing(
                      key::label, Comparator.nullsLast(Comparator.naturalOrder())));
    }
    Map<Integer, IntStream.Builder> groups = new TreeMap<>(order);
    for (int row = 0; row < table.rowCount(); row++) {
      groups.computeIfAbsent(row, first -> IntStream.builder()).add(row);
    }
    return new Groups(
        table, keys, groups.values().stream().map(rows -> rows.build().toArray()).toList());
  }

  /** A row for each group: its keys, its size {@code n}, and the statistics. */
  public Table summarise(List<Assignment> statistics, Scope constants, Run run) {
    int[] firsts = members.stream().mapToInt(rows -> rows[0]).toArray();
    List<Column> columns = new ArrayList<>(keys.stream().map(key -> key.rows(firsts)).toList());
    columns.add(Column.of("n", members.stream().mapToDouble(rows -> rows.length).toArray()));
    for (Assignment statistic : statistics) {
      columns.add(Column.of(statistic.name(), values(statistic.formula(), constants, run)));
    }
    return Table.of(columns);
  }

  /** Each statistic leaves out the rows that lack one of its own columns. */
  private double[] values(String text, Scope constants, Run run) {
    Formula formula =
        run.use(Language.class)
            .formula(DateLiterals.asDays(text, table), constants.with(table), run);
    Statistic statistic = formula.statistic();
    if (statistic.size() > 1) {
      throw new InputException(text + " gives several values, and one is needed for each group.");
    }
    List<Column> used = formula.columns().stream().map(table::column).toList();
    Statistic.Evaluator evaluator = statistic.prepare(table).evaluator();
    double[] values = new double[members.size()];
    int omitted = 0;
    for (int k = 0; k < values.length; k++) {
      run.checkpoint();
      int[] rows =
          Arrays.stream(members.get(k))
              .filter(row -> used.stream().noneMatch(column -> column.isMissing(row)))
              .toArray();
      omitted += members.get(k).length - rows.length;
      values[k] = rows.length == 0 ? Double.NaN : evaluator.of(rows, run);
    }
    if (omitted > 0) {
      run.warn(
          text
              + " leaves out "
              + omitted
              + " of "
              + table.rowCount()
              + " rows, for a missing value.");
    }
    long undefined = Arrays.stream(values).filter(Double::isNaN).count();
    if (undefined > 0) {
      run.warn(text + " is undefined for " + undefined + " of " + values.length + " groups.");
    }
    return values;
  }
}
