package org.aleator.hypothesis.laws;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.hypothesis.Samples;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;

/** Pictures of the data of a test. */
public final class DataPanels {
  private DataPanels() {}

  /**
   * Each group's values, spread sideways by the golden ratio so that ties can be seen, and its
   * centre.
   */
  public static Panel strips(
      List<String> names, List<double[]> groups, String centre, double[] centres) {
    List<Layer> layers = new ArrayList<>();
    for (int k = 0; k < groups.size(); k++) {
      int place = k + 1;
      double[] x =
          IntStream.range(0, groups.get(k).length)
              .mapToDouble(i -> place + 0.3 * (i * 0.6180339887 % 1 - 0.5))
              .toArray();
      layers.add(Layer.of(Mark.POINTS, "", 0, x, groups.get(k)));
      layers.add(
          Layer.of(
              Mark.LINE,
              k == 0 ? centre : "",
              1,
              new double[] {place - 0.3, place + 0.3},
              centres[k],
              centres[k]));
    }
    return new Panel("The samples", "", "value", layers, names);
  }

  /** Pairs as points. */
  public static Panel scatter(Samples pairs) {
    return Panel.of(
        "The pairs",
        pairs.names().get(0),
        pairs.names().get(1),
        Layer.of(Mark.POINTS, "", 0, pairs.values().get(0), pairs.values().get(1)));
  }

  /** An empirical distribution function. */
  public static Layer steps(String label, int color, double[] sorted) {
    return Layer.of(
        Mark.LINE,
        label,
        color,
        IntStream.range(0, 2 * sorted.length).mapToDouble(i -> sorted[i / 2]).toArray(),
        IntStream.range(0, 2 * sorted.length)
            .mapToDouble(i -> Math.floor((i + 1) / 2.0) / sorted.length)
            .toArray());
  }
}
