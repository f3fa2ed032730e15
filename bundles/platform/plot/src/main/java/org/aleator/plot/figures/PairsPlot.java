package org.aleator.plot.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Axis;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.plot.Layers;

/** Each pair of columns as points, under a diagonal of their histograms. */
public final class PairsPlot {
  /** Vermilion, beside the blue of the other points; with groups, black. */
  private static final int[] FLAG_COLOURS = {1, 6};

  private PairsPlot() {}

  /** With the flagged rows, which are the divergent draws, marked in every panel. */
  public static Figure of(List<Column> columns, Grouping groups, int[] flagged) {
    int count = columns.size();
    List<Panel> panels = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        Column x = columns.get(j);
        Column y = columns.get(i);
        List<Layer> layers = new ArrayList<>();
        if (j == i) {
          layers.addAll(margin(x, groups));
        } else if (j < i) {
          layers.addAll(groups.points(x, y));
          if (flagged.length > 0) {
            layers.add(
                Layer.of(
                    Mark.FLAGS,
                    "divergent (" + flagged.length + ")",
                    FLAG_COLOURS[groups.count() > 1 ? 1 : 0],
                    x.rows(flagged).numbers(),
                    y.rows(flagged).numbers()));
          }
        }
        panels.add(
            new Panel(
                "",
                i == count - 1 ? x.name() : "",
                j > 0 ? "" : i == 0 ? "density of " + y.name() : y.name(),
                layers,
                List.of(),
                Axis.of(x),
                i == j ? Axis.LINEAR : Axis.of(y)));
      }
    }
    return new Figure(count, panels);
  }

  /** A histogram, or each group's density. Points without a height give it the column's range. */
  private static List<Layer> margin(Column column, Grouping groups) {
    DoubleSummaryStatistics range =
        Arrays.stream(column.numbers()).filter(Double::isFinite).summaryStatistics();
    double[] ends = {range.getMin(), range.getMax()};
    List<Layer> layers =
        new ArrayList<>(List.of(Layer.of(Mark.POINTS, "", 0, ends, Double.NaN, Double.NaN)));
    if (groups.count() == 1) {
      layers.add(Layers.histogram("", column.numbers(), Optional.of(20)));
    } else {
      double[] grid = Layers.grid(ends[0], ends[1]);
      IntStream.range(0, groups.count())
          .forEach(k -> layers.add(Layers.smoothed("", k, groups.values(column, k), grid)));
    }
    return layers;
  }
}
