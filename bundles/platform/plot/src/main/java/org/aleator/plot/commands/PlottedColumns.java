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
    @Option(value = "The table", positional = true) Table data,
    @Option(value = "The columns; without this, those of numbers", commas = true)
        List<String> columns) {

  List<Column> chosen() {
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
