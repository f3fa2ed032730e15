package org.aleator.plot.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.data.Column;
import org.aleator.api.model.Formula;
import org.aleator.api.plot.Figure.Axis;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.variates.Distribution;

/** The histograms of a column's groups, on the same bins. Each has area one. */
public final class GroupedHistograms {
  private static final int MOST_OVERLAID = 2;

  private GroupedHistograms() {}

  /** One panel for two groups, or else a panel for each, on the same scales. */
  public static List<Panel> of(
      Column column,
      Grouping groups,
      Optional<Integer> bins,
      Optional<Distribution> law,
      Optional<Formula> density) {
    Panel pooled = Diagnostics.histogram(column.name(), column.numbers(), bins, law, density);
    double[] edges = pooled.layers().get(0).x();
    List<Layer> reference =
        law.isPresent() || density.isPresent() ? List.of(grey(pooled.layers().get(1))) : List.of();
    List<double[]> heights =
        IntStream.range(0, groups.count())
            .mapToObj(k -> heights(groups.values(column, k), edges))
            .toList();
    if (groups.count() <= MOST_OVERLAID) {
      List<Layer> layers = new ArrayList<>();
      for (int k = 0; k < groups.count(); k++) {
        layers.add(Layer.of(Mark.BARS, groups.names().get(k), k, edges, heights.get(k)));
        layers.add(outline(k, edges, heights.get(k)));
      }
      layers.addAll(reference);
      return List.of(
          new Panel(
              column.name() + " by " + groups.column(),
              column.name(),
              "density",
              layers,
              List.of(),
              Axis.of(column),
              Axis.LINEAR));
    }
    // A point without a place is not drawn, but its height stretches the axis.
    Layer ceiling =
        Layer.of(
            Mark.POINTS,
            "",
            0,
            new double[] {Double.NaN},
            heights.stream().flatMapToDouble(Arrays::stream).max().orElse(1));
    return IntStream.range(0, groups.count())
        .mapToObj(
            k ->
                new Panel(
                    groups.column() + " = " + groups.names().get(k),
                    column.name(),
                    "density",
                    Stream.concat(
                            Stream.of(Layer.of(Mark.BARS, "", 0, edges, heights.get(k)), ceiling),
                            reference.stream())
                        .toList(),
                    List.of(),
                    Axis.of(column),
                    Axis.LINEAR))
        .toList();
  }

  private static Layer grey(Layer layer) {
    return Layer.of(layer.mark(), layer.label(), -1, layer.x(), layer.y());
  }

  private static double[] heights(double[] values, double[] edges) {
    double[] heights = new double[edges.length - 1];
    double width = edges[1] - edges[0];
    for (double value : values) {
      double place = (value - edges[0]) / width;
      if (place >= 0 && place <= heights.length + 1e-9) {
        heights[Math.min(heights.length - 1, (int) place)] += 1 / (values.length * width);
      }
    }
    return heights;
  }

  private static Layer outline(int color, double[] edges, double[] heights) {
    return Layer.of(
        Mark.LINE,
        "",
        color,
        IntStream.range(0, 2 * heights.length).mapToDouble(k -> edges[(k + 1) / 2]).toArray(),
        IntStream.range(0, 2 * heights.length)
            .mapToDouble(k -> heights[k / 2] > 0 ? heights[k / 2] : Double.NaN)
            .toArray());
  }
}
