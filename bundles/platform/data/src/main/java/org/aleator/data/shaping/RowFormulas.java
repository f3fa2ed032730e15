package org.aleator.data.shaping;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;

/** Formulas that have a value on each row of a table. */
public final class RowFormulas {
  private RowFormulas() {}

  /** The table with the formula's values as a column. */
  public static Table derive(Table table, Assignment column, Scope constants, Run run) {
    return table.with(Column.of(column.name(), perRow(column.formula(), table, constants, run)));
  }

  /** The rows that meet the condition. */
  public static Table filter(Table table, String condition, Scope constants, Run run) {
    double[] keep = perRow(condition, table, constants, run);
    return table.rows(
        IntStream.range(0, keep.length).filter(row -> Math.abs(keep[row]) > 0).toArray());
  }

  /** The formula's value on each row; NaN, with a warning, where it has none. */
  private static double[] perRow(String text, Table table, Scope constants, Run run) {
    double[] values =
        run.use(Language.class)
            .formula(DateLiterals.asDays(text, table), constants.with(table), run)
            .evaluate();
    if (values.length != 1 && values.length != table.rowCount()) {
      throw new InputException(
          text
              + " gives "
              + values.length
              + " values, and the table has "
              + table.rowCount()
              + " rows.");
    }
    double[] all =
        IntStream.range(0, table.rowCount())
            .mapToDouble(row -> values[row % values.length])
            .toArray();
    long undefined = Arrays.stream(all).filter(Double::isNaN).count();
    if (undefined > 0) {
      run.warn(
          text
              + " is missing or undefined on "
              + undefined
              + " of "
              + all.length
              + " rows. A filter leaves such rows out.");
    }
    return all;
  }
}
