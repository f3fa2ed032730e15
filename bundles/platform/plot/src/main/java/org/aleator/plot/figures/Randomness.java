package org.aleator.plot.figures;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Illustrator;
import org.aleator.api.result.Fields;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Lag plots, point sets, draws and paths. */
@Component
@Algorithm(name = "randomness", summary = "Lag plots, point sets, draws and paths")
public final class Randomness implements Illustrator {
  @Override
  public Optional<Figure> draw(String command, Fields result, Run run) {
    return switch (command) {
      case "rng:test" -> lagPlot(Parts.numbers(result, "lag_plot", "u0"));
      case "rng:draw" -> lagPlot(Parts.numbers(result, "values"));
      case "rng:points", "variates:draw" ->
          draws(
              Parts.at(result, "values"),
              Parts.argument(result, "dist", Parts.argument(result, "density", command)));
      case "variates:path" ->
          Optional.of(
              paths(Parts.fields(result, "paths"), Parts.argument(result, "process", "paths")));
      case "variates:events" -> events(Parts.fields(result, "values"));
      default -> Optional.empty();
    };
  }

  private static Optional<Figure> lagPlot(double[] u) {
    return u.length < 2
        ? Optional.empty()
        : Optional.of(
            Figure.of(
                "Each value against the one before",
                "value k",
                "value k + 1",
                List.of(
                    Layer.of(
                        Mark.POINTS,
                        "",
                        0,
                        Arrays.copyOf(u, u.length - 1),
                        Arrays.copyOfRange(u, 1, u.length)))));
  }

  private static Optional<Figure> draws(@Nullable Object values, String title) {
    List<double[]> rows = Parts.rows(values);
    Map<String, double[]> columns = new LinkedHashMap<>();
    if (values instanceof Fields named) {
      named.asMap().forEach((name, column) -> columns.put(name, Parts.numbers(column)));
    }
    IntStream.range(0, rows.isEmpty() ? 0 : Math.min(2, rows.get(0).length))
        .forEach(
            j ->
                columns.put(
                    "coordinate " + (j + 1), rows.stream().mapToDouble(row -> row[j]).toArray()));
    if (columns.isEmpty()) {
      columns.put("value", Parts.numbers(values));
    }
    List<String> names = List.copyOf(columns.keySet());
    List<double[]> all = List.copyOf(columns.values());
    return all.get(0).length == 0
        ? Optional.empty()
        : Optional.of(
            names.size() == 1
                ? Figure.of(
                    title,
                    names.get(0),
                    "density",
                    List.of(Parts.histogram("", all.get(0), Optional.empty())))
                : Figure.of(
                    title,
                    names.get(0),
                    names.get(1),
                    List.of(Layer.of(Mark.POINTS, "", 0, all.get(0), all.get(1)))));
  }

  private static Figure paths(Map<String, @Nullable Object> columns, String title) {
    List<double[]> all = columns.values().stream().map(Parts::numbers).toList();
    return Figure.of(
        title,
        "t",
        "value",
        IntStream.range(1, Math.min(all.size(), 8))
            .mapToObj(k -> Layer.of(Mark.LINE, "", k - 1, all.get(0), all.get(k)))
            .toList());
  }

  private static Optional<Figure> events(Map<String, @Nullable Object> columns) {
    if (columns.size() != 1) {
      return draws(Fields.of(columns), "Events");
    }
    double[] times = Parts.numbers(columns.values().iterator().next());
    return Optional.of(
        Figure.of(
            "Events",
            "t",
            "events so far",
            List.of(Layer.of(Mark.POINTS, "", 0, times, Parts.counting(times.length)))));
  }
}
