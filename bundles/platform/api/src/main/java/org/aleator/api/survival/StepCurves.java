package org.aleator.api.survival;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;

/** Draws survival curves. */
final class StepCurves {
  /** The most curves in a figure. */
  static final int MOST = 12;

  private static final int MOST_BANDS = 4;

  private StepCurves() {}

  /** Each table has the columns time, survival, lower and upper, and may mark times as censored. */
  static Panel panel(String title, Map<String, Table> curves) {
    List<Layer> bands = new ArrayList<>();
    List<Layer> lines = new ArrayList<>();
    int color = 0;
    for (Map.Entry<String, Table> entry : curves.entrySet()) {
      Table curve = entry.getValue();
      double[] time = curve.column("time").numbers();
      double[] x =
          IntStream.rangeClosed(0, 2 * time.length)
              .mapToDouble(k -> k == 0 ? 0 : time[(k - 1) / 2])
              .toArray();
      bands.add(new Layer(Mark.BAND, "", color, x, steps(curve, "lower"), steps(curve, "upper")));
      lines.add(
          Layer.of(
              Mark.LINE,
              curves.size() == 1 ? "" : entry.getKey(),
              color,
              x,
              steps(curve, "survival")));
      if (curve.find("censored").isPresent()) {
        double[] censored = curve.column("censored").numbers();
        Table marks =
            curve.rows(IntStream.range(0, time.length).filter(k -> censored[k] > 0).toArray());
        lines.add(
            Layer.of(
                Mark.POINTS,
                "",
                color,
                marks.column("time").numbers(),
                marks.column("survival").numbers()));
      }
      color++;
    }
    return new Panel(
        title,
        "time",
        "survival",
        Stream.concat(bands.stream().limit(color > MOST_BANDS ? 0 : color), lines.stream())
            .toList(),
        List.of());
  }

  private static double[] steps(Table curve, String column) {
    double[] values = curve.column(column).numbers();
    return IntStream.rangeClosed(0, 2 * values.length)
        .mapToDouble(k -> k < 2 ? 1 : values[k / 2 - 1])
        .toArray();
  }
}
