package org.aleator.plot.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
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

/** Iterates, tours, rules, curves and signals. */
@Component
@Algorithm(name = "numerical", summary = "Iterates, tours, rules, curves and signals")
public final class Numerical implements Illustrator {
  @Override
  public Optional<Figure> draw(String command, Fields result, Run run) {
    if (command.startsWith("optimize:") && !Parts.fields(result, "iterates").isEmpty()) {
      return Optional.of(iterates(Parts.fields(result, "iterates")));
    }
    return switch (command) {
      case "optimize:search" ->
          Optional.of(
              Figure.of(
                  "The best value so far",
                  "stage",
                  "value",
                  List.of(Parts.line("", 0, Parts.numbers(result, "trace")))));
      case "optimize:tsp" -> tour(Parts.fields(result, "route", "columns"));
      case "optimize:dp" ->
          Optional.of(
              Parts.stacked(
                  List.of(
                      Parts.panel(
                          "Least expected cost",
                          "state",
                          "value",
                          Layer.of(
                              Mark.LINE,
                              "",
                              0,
                              Parts.numbers(result, "states"),
                              Parts.numbers(result, "value"))),
                      Parts.panel(
                          "Best first action",
                          "state",
                          "action",
                          Layer.of(
                              Mark.POINTS,
                              "",
                              0,
                              Parts.numbers(result, "states"),
                              result.numbers("policy", 0))))));
      case "integrate:rule" ->
          Optional.of(
              stems(
                  "The rule",
                  "node",
                  "weight",
                  Parts.numbers(result, "nodes"),
                  Parts.numbers(result, "weights")));
      case "numerics:interpolate" ->
          Optional.of(
              Figure.of(
                  "Interpolation",
                  "x",
                  "y",
                  List.of(
                      Layer.of(
                          Mark.LINE,
                          "curve",
                          0,
                          Parts.numbers(result, "curve", "x"),
                          Parts.numbers(result, "curve", "y")),
                      Layer.of(
                          Mark.POINTS,
                          "knots",
                          1,
                          Parts.numbers(result, "knots", "x"),
                          Parts.numbers(result, "knots", "y")))));
      case "signal:fft" ->
          spectrum(Parts.numbers(result, "real"), Parts.numbers(result, "imaginary"));
      case "signal:denoise", "signal:compress" -> Optional.of(signal(result));
      default -> Optional.empty();
    };
  }

  /** The last column is the value; the path of the first two variables stands beside it. */
  private static Figure iterates(Map<String, @Nullable Object> columns) {
    List<String> names = List.copyOf(columns.keySet());
    List<double[]> all = columns.values().stream().map(Parts::numbers).toList();
    double[] steps = IntStream.range(0, all.get(0).length).asDoubleStream().toArray();
    int last = names.size() - 1;
    List<Figure.Panel> panels =
        new ArrayList<>(
            List.of(
                Parts.panel(
                    "At each iterate",
                    "iteration",
                    names.get(last),
                    Layer.of(Mark.LINE, "", 0, steps, all.get(last)))));
    if (last > 0) {
      double[] x = last == 1 ? steps : all.get(0);
      double[] y = all.get(last == 1 ? 0 : 1);
      panels.add(
          Parts.panel(
              "The iterates",
              last == 1 ? "iteration" : names.get(0),
              names.get(last == 1 ? 0 : 1),
              Layer.of(Mark.LINE, "", -1, x, y),
              Layer.of(Mark.POINTS, "", 0, x, y),
              Layer.of(Mark.POINTS, "end", 1, new double[] {x[x.length - 1]}, y[y.length - 1])));
    }
    return new Figure(panels.size(), panels);
  }

  private static Optional<Figure> tour(Map<String, @Nullable Object> columns) {
    List<String> axes =
        columns.keySet().stream()
            .filter(name -> Parts.numbers(columns.get(name)).length > 0)
            .toList();
    IntFunction<double[]> closed =
        k ->
            DoubleStream.concat(
                    Arrays.stream(Parts.numbers(columns.get(axes.get(k)))),
                    Arrays.stream(Parts.numbers(columns.get(axes.get(k)))).limit(1))
                .toArray();
    return axes.size() < 2
        ? Optional.empty()
        : Optional.of(
            Figure.of(
                "The tour",
                axes.get(0),
                axes.get(1),
                List.of(
                    Layer.of(Mark.LINE, "", 0, closed.apply(0), closed.apply(1)),
                    Layer.of(Mark.POINTS, "", 1, closed.apply(0), closed.apply(1)))));
  }

  private static Figure stems(String title, String xLabel, String yLabel, double[] x, double[] y) {
    return Figure.of(
        title,
        xLabel,
        yLabel,
        x.length > 200
            ? List.of(Layer.of(Mark.LINE, "", 0, x, y))
            : List.of(
                Parts.strokes("", 0, x, new double[x.length], y),
                Layer.of(Mark.POINTS, "", 0, x, y)));
  }

  private static Optional<Figure> spectrum(double[] real, double[] imaginary) {
    return real.length == 0
        ? Optional.empty()
        : Optional.of(
            stems(
                "The transform",
                "frequency, in cycles over the series",
                "modulus",
                IntStream.range(0, real.length).asDoubleStream().toArray(),
                IntStream.range(0, real.length)
                    .mapToDouble(k -> Math.hypot(real[k], imaginary[k]))
                    .toArray()));
  }

  private static Figure signal(Fields result) {
    List<Figure.Panel> panels = new ArrayList<>();
    for (String picture :
        Parts.at(result, "image") == null ? List.<String>of() : List.of("original", "image")) {
      panels.add(
          Parts.panel(
              picture.equals("image") ? "After" : "Before",
              "column",
              "row, from the last",
              Parts.tiles(
                  Parts.rows(Parts.at(result, picture)).stream()
                      .map(row -> Arrays.stream(row).map(grey -> -grey).toArray())
                      .toList())));
    }
    if (panels.isEmpty()) {
      panels.add(
          Parts.panel(
              "The series",
              "position",
              "value",
              Parts.line("before", -1, Parts.numbers(result, "original")),
              Parts.line("after", 0, Parts.numbers(result, "value"))));
    }
    if (Parts.at(result, "half_normal") != null) {
      panels.add(
          Parts.panel(
              "Half-normal plot",
              "half-normal quantile",
              "size of coefficient",
              Layer.of(
                  Mark.POINTS,
                  "",
                  0,
                  Parts.numbers(result, "half_normal", "quantile"),
                  Parts.numbers(result, "half_normal", "size"))));
    }
    return new Figure(Math.min(2, panels.size()), panels);
  }
}
