package org.aleator.plot.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.result.Fields;
import org.aleator.kernels.Vectors;
import org.jspecify.annotations.Nullable;

/** The figure of a result that no illustrator knows, from the shape of its fields. */
public final class AnyResult {
  private static final List<String> MAIN = List.of("value", "values", "columns");

  private AnyResult() {}

  /** Estimates with their errors; else the first matrix, table or list of numbers. */
  public static Optional<Figure> draw(String command, Fields result) {
    Fields answer = result.without("provenance", "warnings");
    return estimates(command, result)
        .map(panel -> new Figure(1, List.of(panel)))
        .or(
            () ->
                Stream.concat(MAIN.stream(), answer.asMap().keySet().stream())
                    .flatMap(name -> shape(command, name, answer.asMap().get(name)).stream())
                    .findFirst());
  }

  static Optional<Figure.Panel> estimates(String title, Fields result) {
    double[] estimate = Parts.numbers(result, "estimate");
    double[] se = Parts.numbers(result, "se");
    if (estimate.length == 0) {
      return Optional.empty();
    }
    double[] x = Parts.counting(estimate.length);
    List<Layer> layers =
        new ArrayList<>(
            se.length == estimate.length
                ? List.of(
                    Parts.strokes(
                        "2 standard errors",
                        0,
                        x,
                        Vectors.plus(estimate, -2, se),
                        Vectors.plus(estimate, 2, se)))
                : List.of());
    layers.add(Layer.of(Mark.POINTS, "", 0, x, estimate));
    return Optional.of(
        new Figure.Panel(
            title,
            "parameter",
            "estimate",
            layers,
            Parts.fields(result, "estimate").isEmpty()
                ? List.of("")
                : List.copyOf(Parts.fields(result, "estimate").keySet())));
  }

  private static Optional<Figure> shape(String command, String name, @Nullable Object value) {
    List<double[]> rows = Parts.rows(value);
    if (!rows.isEmpty() && rows.get(0).length > 0) {
      return Optional.of(
          Figure.of(
              command + ": " + name + ", darker where greater",
              "column",
              "row, from the last",
              List.of(Parts.tiles(rows))));
    }
    if (value instanceof Fields table) {
      List<Figure.Panel> panels =
          table.asMap().entrySet().stream()
              .filter(
                  column ->
                      !(column.getValue() instanceof Fields)
                          && Parts.numbers(column.getValue()).length > 2)
              .map(column -> series(command, column.getKey(), Parts.numbers(column.getValue())))
              .toList();
      return panels.isEmpty()
          ? shape(command, name, table.asMap().get("columns"))
          : Optional.of(Parts.stacked(panels));
    }
    return Optional.of(Parts.numbers(value))
        .filter(y -> y.length > 1)
        .map(y -> new Figure(1, List.of(series(command, name, y))));
  }

  private static Figure.Panel series(String title, String name, double[] y) {
    return Parts.panel(
        title,
        "position",
        name,
        Layer.of(y.length > 60 ? Mark.LINE : Mark.POINTS, "", 0, Parts.counting(y.length), y));
  }
}
