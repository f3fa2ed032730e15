package org.aleator.plot.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.plot.Layers;
import org.aleator.kernels.Moments;
import org.aleator.plot.figures.CategoryGrid;
import org.osgi.service.component.annotations.Component;

/** Bars of the count, or of a column's mean, in each group. */
@Component
@Command(
    name = "plot:bar",
    summary = "Draw a bar for each group: its count, or a column's value or mean",
    example = "examples/data/patients.csv --by treatment --columns days --plot bars.svg",
    parts = "table")
public final class PlotBar implements Operation<PlotBar.Options> {
  public record Options(
      @Option(value = "The table", positional = true) Table data,
      @Option(
              value = "A column whose groups get a bar each, and a second one for colours",
              commas = true)
          List<String> by,
      @Option(
              value = "The columns whose means are the heights; without this, the rows are counted",
              commas = true)
          List<String> columns,
      @Option("Keep the groups in the order in which they first appear") boolean keepOrder) {}

  @Override
  public Picture run(Options options, Run run) {
    Table data = options.data();
    List<String> by = options.by().isEmpty() ? options.columns() : options.by();
    if (by.isEmpty()) {
      throw new InputException("Name the column whose groups get a bar each, by --by COLUMN.");
    }
    CategoryGrid grid = CategoryGrid.of(data, by, options.keepOrder());
    double[] floor = new double[grid.cells().size()];
    double[] counts = grid.cells().stream().mapToDouble(cell -> cell.rows().length).toArray();
    List<Column> numbers = new ArrayList<>(List.of(Column.of("n", counts)));
    List<Panel> panels = new ArrayList<>();
    if (options.by().isEmpty() || options.columns().isEmpty()) {
      panels.add(grid.panel("count", grid.boxes(floor, counts)));
    } else {
      for (Column column : data.select(options.columns()).columns()) {
        panels.add(means(column, grid, numbers, run));
      }
    }
    return new Picture(data.rowCount(), Picture.stacked(panels, run))
        .with(grid.keys(data).beside(numbers));
  }

  /**
   * Where groups have several rows, each mean has a stroke of two standard errors to either side.
   */
  private static Panel means(Column column, CategoryGrid grid, List<Column> numbers, Run run) {
    PlottedColumns.warnOfMissing(column, run);
    int count = grid.cells().size();
    double[] mean = new double[count];
    double[] se = new double[count];
    for (int k = 0; k < count; k++) {
      double[] values = grid.cells().get(k).values(column);
      Moments moments = Moments.of(values, values.length);
      mean[k] = values.length == 0 ? Double.NaN : moments.mean();
      se[k] = values.length < 2 ? Double.NaN : Math.sqrt(moments.variance() / values.length);
    }
    List<Layer> layers = new ArrayList<>(grid.boxes(new double[count], mean));
    boolean single = grid.cells().stream().allMatch(cell -> cell.rows().length == 1);
    numbers.add(Column.of(column.name().equals("n") ? "n_" : column.name(), mean));
    if (!single) {
      numbers.add(Column.of(column.name() + "_se", se));
      layers.add(
          Layers.strokes(
              "2 standard errors",
              -1,
              grid.centres(),
              IntStream.range(0, count).mapToDouble(k -> mean[k] - 2 * se[k]).toArray(),
              IntStream.range(0, count).mapToDouble(k -> mean[k] + 2 * se[k]).toArray()));
    }
    return grid.panel(single ? column.name() : "mean " + column.name(), layers);
  }
}
