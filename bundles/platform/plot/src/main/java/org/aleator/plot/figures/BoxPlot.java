package org.aleator.plot.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure.Axis;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.plot.Layers;
import org.aleator.kernels.Order;

/**
 * Tukey's box plot. The box spans the quartiles (R's type 7), and each whisker reaches the last
 * value within one and a half boxes of it.
 */
public record BoxPlot(Panel panel, Table table) {
  private static final int BLACK = 6;

  /** A box's numbers. */
  record Summary(
      int n, double lower, double q25, double median, double q75, double upper, int outliers) {
    static Summary of(double[] sorted) {
      if (sorted.length == 0) {
        return new Summary(0, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, 0);
      }
      double q25 = Order.quantile(sorted, 0.25);
      double q75 = Order.quantile(sorted, 0.75);
      double reach = 1.5 * (q75 - q25);
      DoubleSummaryStatistics inside =
          Arrays.stream(sorted)
              .filter(x -> x >= q25 - reach && x <= q75 + reach)
              .summaryStatistics();
      return new Summary(
          sorted.length,
          Math.min(q25, inside.getMin()),
          q25,
          Order.quantile(sorted, 0.5),
          q75,
          Math.max(q75, inside.getMax()),
          (int) (sorted.length - inside.getCount()));
    }
  }

  /** Of a column, with a box in each cell. */
  public static BoxPlot of(Column column, CategoryGrid grid) {
    List<Summary> summaries = new ArrayList<>();
    List<Layer> outliers = new ArrayList<>();
    DoubleStream.Builder medianX = DoubleStream.builder();
    DoubleStream.Builder medianY = DoubleStream.builder();
    for (CategoryGrid.Cell cell : grid.cells()) {
      double[] sorted = cell.values(column);
      Arrays.sort(sorted);
      Summary box = Summary.of(sorted);
      summaries.add(box);
      double[] beyond =
          Arrays.stream(sorted).filter(x -> x < box.lower() || x > box.upper()).toArray();
      outliers.add(
          Layer.of(
              Mark.POINTS,
              "",
              cell.color(),
              Arrays.stream(beyond).map(x -> cell.x()).toArray(),
              beyond));
      medianX.add(cell.left()).add(cell.right()).add(Double.NaN);
      medianY.add(box.median()).add(box.median()).add(Double.NaN);
    }
    Table table = Table.ofRecords(summaries);
    List<Layer> layers = new ArrayList<>();
    layers.add(
        Layers.strokes(
            "",
            -1,
            grid.centres(),
            table.column("lower").numbers(),
            table.column("upper").numbers()));
    layers.addAll(grid.boxes(table.column("q25").numbers(), table.column("q75").numbers()));
    layers.add(
        Layer.of(Mark.LINE, "", BLACK, medianX.build().toArray(), medianY.build().toArray()));
    layers.addAll(outliers);
    return new BoxPlot(grid.panel(column.name(), layers).on(Axis.LINEAR, Axis.of(column)), table);
  }
}
