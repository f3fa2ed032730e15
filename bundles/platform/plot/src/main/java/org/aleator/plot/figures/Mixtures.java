package org.aleator.plot.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Illustrator;
import org.aleator.api.result.Fields;
import org.osgi.service.component.annotations.Component;

/** A mixture over its data, and the climb of any other EM fit. */
@Component
@Algorithm(name = "mixtures", summary = "Mixtures over their data, and the climb of EM")
public final class Mixtures implements Illustrator {
  @Override
  public Optional<Figure> draw(String command, Fields result, Run run) {
    if (!command.startsWith("em:")) {
      return Optional.empty();
    }
    List<double[]> sample = Parts.rows(Parts.at(result, "sample"));
    if (!sample.isEmpty()) {
      return Optional.of(mixture(result, sample));
    }
    double[] trace = Parts.numbers(result, "trace");
    return trace.length == 0
        ? Optional.empty()
        : Optional.of(
            Figure.of(
                "The climb",
                "iteration",
                "log-likelihood",
                List.of(
                    Layer.of(
                        Mark.LINE,
                        "",
                        0,
                        IntStream.range(0, trace.length).asDoubleStream().toArray(),
                        trace))));
  }

  private static Figure mixture(Fields result, List<double[]> sample) {
    List<?> names =
        Parts.at(result, "model", "columns") instanceof List<?> list ? list : List.of("x", "y");
    List<double[]> curve = Parts.rows(Parts.at(result, "curve"));
    if (!curve.isEmpty()) {
      return Figure.of(
          "The fitted mixture",
          String.valueOf(names.get(0)),
          "density",
          List.of(
              Parts.histogram("data", column(sample, 0), Optional.empty()),
              Layer.of(Mark.LINE, "mixture", 1, curve.get(0), curve.get(1))));
    }
    List<Layer> layers = new ArrayList<>();
    sample.stream()
        .collect(Collectors.groupingBy(row -> (int) row[2], TreeMap::new, Collectors.toList()))
        .forEach(
            (label, rows) ->
                layers.add(
                    Layer.of(
                        Mark.POINTS,
                        "component " + label,
                        label - 1,
                        column(rows, 0),
                        column(rows, 1))));
    return Figure.of(
        "Rows by their likeliest component",
        String.valueOf(names.get(0)),
        String.valueOf(names.get(1)),
        layers);
  }

  private static double[] column(List<double[]> rows, int j) {
    return rows.stream().mapToDouble(row -> row[j]).toArray();
  }
}
