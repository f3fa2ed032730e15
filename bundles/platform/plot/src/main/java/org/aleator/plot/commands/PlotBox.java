package org.aleator.plot.commands;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.plot.figures.BoxPlot;
import org.aleator.plot.figures.CategoryGrid;
import org.osgi.service.component.annotations.Component;

/** Box plots of columns, by groups. */
@Component
@Command(
    name = "plot:box",
    summary = "Draw the quartiles, whiskers and outliers of each group",
    example = "examples/data/patients.csv --columns days --by treatment --plot box.svg",
    parts = "table")
public final class PlotBox implements Operation<PlotBox.Options> {
  public record Options(
      PlottedColumns source,
      @Option(
              value = "A column whose groups get a box each, and a second one for colours",
              commas = true)
          List<String> by,
      @Option("Keep the groups in the order in which they first appear") boolean keepOrder) {}

  @Override
  public Picture run(Options options, Run run) {
    Table data = options.source().data();
    if (data.rowCount() == 0) {
      throw new InputException("The table has no rows, so there is nothing to draw.");
    }
    CategoryGrid grid = CategoryGrid.of(data, options.by(), options.keepOrder());
    List<Panel> panels = new ArrayList<>();
    Map<String, Table> tables = new LinkedHashMap<>();
    for (Column column : options.source().chosenBeside(options.by())) {
      PlottedColumns.warnOfMissing(column, run);
      BoxPlot plot = BoxPlot.of(column, grid);
      panels.add(plot.panel());
      tables.put(column.name(), grid.keys(data).beside(plot.table().columns()));
    }
    return new Picture(data.rowCount(), Picture.stacked(panels, run))
        .with(Table.stacked("column", tables));
  }
}
