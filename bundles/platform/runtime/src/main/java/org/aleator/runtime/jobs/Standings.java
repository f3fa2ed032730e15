package org.aleator.runtime.jobs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.plot.Layers;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * The answer of a race.
 *
 * @param methods what is compared, by method
 * @param unsuited why each method that did not run could not
 * @param results each method's whole result
 * @param lanes each method's tables and time
 * @param verdict failed, if no method gave a valid answer
 */
record Standings(
    Map<String, Fields> methods,
    Optional<Map<String, String>> unsuited,
    @Detail Map<String, Fields> results,
    @Unlisted Map<String, Lane> lanes,
    Verdict verdict)
    implements Outcome, Tabulated, Illustrated {
  /** The parts that a race may have. */
  static final List<String> PARTS = List.of("methods", "results", "estimates", "unsuited");

  private static final int FEW = 4;

  private static final List<String> DRAWN =
      List.of("value", "estimate", "evaluations", "iterations", "ess_per_second", "seconds");

  /** What one method gave besides its fields. */
  record Lane(Optional<Table> estimates, double seconds) {}

  @Override
  public Tables tables() {
    Tables tables = Tables.none().shown("methods", table(methods)).main("methods");
    if (results.values().stream().allMatch(result -> fitsInCells(result, 2))) {
      tables = tables.detail("results", () -> table(results)).main("results");
    }
    if (lanes.values().stream().anyMatch(lane -> lane.estimates().isPresent())) {
      tables = tables.detail("estimates", this::estimates);
    }
    return unsuited.isEmpty()
        ? tables
        : tables.shown(
            "unsuited",
            Table.of(
                Column.ofValues("method", List.copyOf(unsuited.get().keySet())),
                Column.ofValues("reason", List.copyOf(unsuited.get().values()))));
  }

  private Table table(Map<String, Fields> entrants) {
    Map<String, Map<String, @Nullable Object>> rows = new LinkedHashMap<>();
    entrants.forEach((method, fields) -> rows.put(method, cells(fields)));
    Table compared = Table.ofRecords("method", rows);
    double[] seconds = lanes.values().stream().mapToDouble(Lane::seconds).toArray();
    double[] ess = lanes.values().stream().mapToDouble(Standings::leastEss).toArray();
    compared = compared.with(Column.of("seconds", seconds));
    if (Arrays.stream(ess).allMatch(Double::isNaN)) {
      return compared;
    }
    // What a sampler gives for each chain would crowd out the comparison.
    return Table.of(
            compared.columns().stream().filter(column -> !column.name().equals("ebfmi")).toList())
        .with(Column.of("least_ess_bulk", ess))
        .with(
            Column.of(
                "ess_per_second",
                IntStream.range(0, ess.length).mapToDouble(i -> ess[i] / seconds[i]).toArray()));
  }

  private static double leastEss(Lane lane) {
    return lane.estimates().flatMap(table -> table.find("ess_bulk")).stream()
        .flatMapToDouble(column -> Arrays.stream(column.numbers()))
        .filter(ess -> !Double.isNaN(ess))
        .min()
        .orElse(Double.NaN);
  }

  /** Those of a method's fields, and of the fields inside them, that fit in a cell. */
  private static Map<String, @Nullable Object> cells(Fields fields) {
    Map<String, @Nullable Object> cells = new LinkedHashMap<>();
    fields
        .asMap()
        .forEach(
            (name, value) -> {
              if (value instanceof Fields inner) {
                inner.asMap().forEach((part, cell) -> putIfSmall(name + " " + part, cell, cells));
              } else {
                putIfSmall(name, value, cells);
              }
            });
    return cells;
  }

  private static void putIfSmall(
      String name, @Nullable Object value, Map<String, @Nullable Object> cells) {
    if (fitsInCells(value, 0)) {
      cells.put(
          name,
          value instanceof double[] all
              ? Arrays.toString(all)
              : value instanceof List<?> ? value.toString() : value);
    }
  }

  /** Whether it is a scalar or a few of them, or else fields of those down to this depth. */
  private static boolean fitsInCells(@Nullable Object value, int depth) {
    if (value instanceof Fields fields) {
      return depth > 0
          && fields.asMap().values().stream().allMatch(inner -> fitsInCells(inner, depth - 1));
    }
    if (value instanceof List<?> items) {
      return items.size() <= FEW
          && items.stream()
              .noneMatch(
                  item ->
                      item instanceof Fields
                          || item instanceof List<?>
                          || item instanceof double[]);
    }
    return !(value instanceof double[] all) || all.length <= FEW;
  }

  private Table estimates() {
    Map<String, Table> each = new LinkedHashMap<>();
    lanes.forEach((method, lane) -> lane.estimates().ifPresent(table -> each.put(method, table)));
    return Table.stacked("method", each);
  }

  @Override
  public Optional<Figure> figure() {
    Table table = table(methods);
    List<String> names = List.copyOf(methods.keySet());
    double[] x = Layers.counting(names.size());
    List<Figure.Panel> panels = new ArrayList<>();
    for (String name : DRAWN) {
      Optional<Column> column = table.find(name).filter(Column::isNumeric);
      if (column.isPresent()) {
        double[] y = column.get().numbers();
        List<Layer> layers = new ArrayList<>(List.of(Layer.of(Mark.POINTS, "", 0, x, y)));
        Optional<Column> se = table.find("se").filter(Column::isNumeric);
        if (name.equals("estimate") && se.isPresent()) {
          double[] error = se.get().numbers();
          layers.add(
              Layers.strokes("2 standard errors", 0, x, moved(y, -2, error), moved(y, 2, error)));
        } else if (DRAWN.indexOf(name) > 1) {
          layers.add(Layers.strokes("", 0, x, new double[x.length], y));
        }
        String label = name.equals("ess_per_second") ? "effective draws a second" : name;
        panels.add(new Figure.Panel(label, "method", label, layers, names));
      }
    }
    return Optional.of(Figure.stacked(panels));
  }

  private static double[] moved(double[] y, double times, double[] step) {
    return IntStream.range(0, y.length).mapToDouble(i -> y[i] + times * step[i]).toArray();
  }
}
