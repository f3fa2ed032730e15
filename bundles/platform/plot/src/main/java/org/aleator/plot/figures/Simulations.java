package org.aleator.plot.figures;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.plot.Illustrator;
import org.aleator.api.result.Fields;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Replicates with their interval, and running estimates with their band. */
@Component
@Algorithm(name = "simulations", summary = "Replicates, running estimates and simulated states")
public final class Simulations implements Illustrator {
  @Override
  public Optional<Figure> draw(String command, Fields result, Run run) {
    List<Panel> panels =
        switch (command) {
          case "bootstrap:ci" -> replicates(result);
          case "bootstrap:test" ->
              marked(
                  "Replicates under the null hypothesis",
                  "statistic",
                  Parts.numbers(result, "values"),
                  List.of(rule("observed", 1, Parts.numbers(result, "statistic"))));
          case "bootstrap:ecdf" ->
              banded(
                  "Distribution function",
                  "x",
                  "probability",
                  "cdf",
                  Parts.numbers(result, "steps", "columns", "x"),
                  Parts.fields(result, "steps", "columns"));
          case "montecarlo:study" ->
              marked(
                  "Estimates of the replicates",
                  "estimate",
                  Parts.numbers(result, "values"),
                  List.of(rule("mean", 1, Parts.numbers(result, "estimate"))));
          case "montecarlo:abc" ->
              Parts.fields(result, "draws", "columns").entrySet().stream()
                  .flatMap(
                      draws ->
                          marked(
                              "Accepted draws",
                              draws.getKey(),
                              Parts.numbers(draws.getValue()),
                              List.of())
                              .stream())
                  .toList();
          case "mcmc:field", "mcmc:perfect" ->
              Stream.concat(
                      lattice("The last state", result, "state"),
                      lattice("The mean of each site", result, "site_means"))
                  .toList();
          case "mcmc:simulate" -> path(Parts.fields(result, "path", "columns"));
          default -> running(Parts.fields(result, "running", "columns"));
        };
    return panels.isEmpty() ? Optional.empty() : Optional.of(Parts.stacked(panels));
  }

  private static List<Panel> replicates(Fields result) {
    Map<String, @Nullable Object> columns = Parts.fields(result, "values", "columns");
    String statistic = Parts.argument(result, "stat", "statistic");
    if (!Parts.fields(result, "estimate").isEmpty()) {
      return columns.entrySet().stream()
          .flatMap(
              part ->
                  marked(
                      "Bootstrap replicates",
                      part.getKey(),
                      Parts.numbers(part.getValue()),
                      marks(
                          Parts.numbers(result, "estimate", part.getKey()),
                          Parts.fields(result, "intervals", part.getKey())))
                      .stream())
          .toList();
    }
    List<Layer> marks = marks(Parts.numbers(result, "estimate"), Parts.fields(result, "intervals"));
    if (columns.isEmpty()) {
      return marked("Bootstrap replicates", statistic, Parts.numbers(result, "values"), marks);
    }
    Layer exact =
        Layer.of(
            Mark.POINTS,
            "",
            0,
            Parts.numbers(columns.get("value")),
            Parts.numbers(columns.get("cdf")));
    return List.of(
        new Panel(
            "The exact bootstrap distribution",
            statistic,
            "cumulative probability",
            Stream.concat(Stream.of(exact), marks.stream()).toList(),
            List.of()));
  }

  /** The estimate, and the first interval that is defined. */
  private static List<Layer> marks(double[] estimate, Map<String, @Nullable Object> intervals) {
    return Stream.concat(
            Stream.of(rule("estimate", 1, estimate)),
            intervals.entrySet().stream()
                .map(
                    interval ->
                        rule(
                            interval.getKey() + " interval", 2, Parts.numbers(interval.getValue())))
                .filter(ends -> ends.x().length > 0)
                .limit(1))
        .toList();
  }

  private static Layer rule(String label, int colour, double[] at) {
    return Layer.of(Mark.RULES, label, colour, Parts.sorted(at));
  }

  private static List<Panel> marked(String title, String name, double[] values, List<Layer> marks) {
    return values.length == 0
        ? List.of()
        : List.of(
            new Panel(
                title,
                name,
                "density",
                Stream.concat(
                        Stream.of(Parts.histogram("", values, Optional.empty())), marks.stream())
                    .toList(),
                List.of()));
  }

  private static List<Panel> running(Map<String, @Nullable Object> columns) {
    return banded(
        "The running estimate",
        "draws, as a power of ten",
        "estimate",
        "estimate",
        Arrays.stream(Parts.numbers(columns.get("n"))).map(StrictMath::log10).toArray(),
        columns);
  }

  private static List<Panel> banded(
      String title,
      String xLabel,
      String yLabel,
      String middle,
      double[] x,
      Map<String, @Nullable Object> columns) {
    return x.length < 2
        ? List.of()
        : List.of(
            Parts.panel(
                title,
                xLabel,
                yLabel,
                new Layer(
                    Mark.BAND,
                    "confidence band",
                    0,
                    x,
                    Parts.numbers(columns.get("lower")),
                    Parts.numbers(columns.get("upper"))),
                Layer.of(Mark.LINE, "", 0, x, Parts.numbers(columns.get(middle)))));
  }

  private static Stream<Panel> lattice(String title, Fields result, String field) {
    return Stream.of(Parts.rows(Parts.at(result, field)))
        .filter(rows -> !rows.isEmpty())
        .map(
            rows ->
                Parts.panel(
                    title + ", darker where greater",
                    "column",
                    "row, from the last",
                    Parts.tiles(rows)));
  }

  private static List<Panel> path(Map<String, @Nullable Object> columns) {
    return columns.entrySet().stream()
        .skip(Math.max(0, columns.size() - 1))
        .map(
            states ->
                Parts.panel(
                    "The chain's path",
                    "step",
                    states.getKey(),
                    Parts.line("", 0, Parts.numbers(states.getValue()))))
        .toList();
  }
}
