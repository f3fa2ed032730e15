package org.aleator.plot.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure;

/** The options that pick what to draw. */
public record PlottedColumns(
    @Option(value = "The table", positional = true, partial = true) Table data,
    @Option(value = "The columns; without this, those of numbers", commas = true)
        List<String> columns) {

  List<Column> chosen() {
    if (data.rowCount() == 0) {
      throw new InputException("The table has no rows, so there is nothing to draw.");
    }
    List<Column> chosen =
        data.select(columns).columns().stream()
            .filter(
                column -> !columns.isEmpty() || column.isNumeric() || column.fault().isPresent())
            .toList();
    if (chosen.isEmpty()) {
      throw new InputException("The table has no column of numbers.");
    }
    return chosen;
  }

  /** The chosen columns, but for those that make the groups. */
  List<Column> chosenBeside(List<String> by) {
    List<Column> keys = by.stream().map(data::column).toList();
    List<Column> rest = chosen().stream().filter(column -> !keys.contains(column)).toList();
    if (rest.isEmpty()) {
      throw new InputException("There is no column of numbers to draw, besides that of --by.");
    }
    return rest;
  }

  /** Warns of the column's missing values, which a figure of groups passes over. */
  static void warnOfMissing(Column column, Run run) {
    Table.of(column).complete(List.of(column.name()), run);
  }

  /** A panel for each column, made from its values that are present. */
  Picture each(BiFunction<String, double[], Figure.Panel> panel, Run run) {
    List<Figure.Panel> panels = new ArrayList<>();
    int most = 0;
    for (Column column : chosen()) {
      List<String> name = List.of(column.name());
      double[] present = data.select(name).complete(name, run).column(column.name()).numbers();
      most = Math.max(most, present.length);
      panels.add(panel.apply(column.name(), present));
    }
    return new Picture(most, Picture.stacked(panels, run));
  }
}
