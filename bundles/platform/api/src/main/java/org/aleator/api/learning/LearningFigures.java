package org.aleator.api.learning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.aleator.api.function.Point;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.plot.Layers;

/** Scores and centres. */
final class LearningFigures {
  /** With more classes than this, colours would not tell them apart. */
  private static final int MOST_CLASSES = 50;

  private LearningFigures() {}

  /** In a colour for each class, if there are labels. */
  static Figure scores(String axis, Matrix scores, List<String> labels) {
    boolean plane = scores.columns() > 1;
    double[] x = scores.column(0);
    double[] y = plane ? scores.column(1) : Layers.counting(x.length);
    boolean grouped = !labels.isEmpty() && labels.stream().distinct().count() <= MOST_CLASSES;
    return Figure.of(
        "Scores",
        axis + " 1",
        plane ? axis + " 2" : "row",
        grouped ? Layers.groups(x, y, labels) : List.of(Layer.of(Mark.POINTS, "", 0, x, y)));
  }

  static Figure centers(Map<String, Point> centers) {
    List<Layer> layers = new ArrayList<>();
    centers.forEach(
        (name, center) -> {
          double[] y = center.values();
          int color = layers.size() / 2;
          layers.add(Layers.line("", color, y));
          layers.add(Layer.of(Mark.POINTS, name, color, Layers.counting(y.length), y));
        });
    return Figure.stacked(
        List.of(
            new Panel(
                "The clusters' centres",
                "column",
                "centre",
                layers,
                LearningTables.names(centers))));
  }
}
