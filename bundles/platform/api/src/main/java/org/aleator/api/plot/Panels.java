package org.aleator.api.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;

/** The panels that the figures of several areas share. */
public final class Panels {
  private Panels() {}

  /**
   * Each row of a table of {@link org.aleator.api.result.Estimates} as a point, on its interval or
   * else on two standard errors to either side.
   */
  public static Panel estimates(String title, Table estimates) {
    double[] estimate = estimates.column("estimate").numbers();
    double[] x = Layers.counting(estimate.length);
    List<Layer> layers = new ArrayList<>();
    if (has(estimates, "lower") && has(estimates, "upper")) {
      double[] lower = estimates.column("lower").numbers();
      layers.add(Layers.strokes("interval", 0, x, lower, estimates.column("upper").numbers()));
    } else if (has(estimates, "se")) {
      double[] se = estimates.column("se").numbers();
      layers.add(
          Layers.strokes(
              "2 standard errors",
              0,
              x,
              IntStream.range(0, x.length).mapToDouble(i -> estimate[i] - 2 * se[i]).toArray(),
              IntStream.range(0, x.length).mapToDouble(i -> estimate[i] + 2 * se[i]).toArray()));
    }
    layers.add(Layer.of(Mark.POINTS, "", 0, x, estimate));
    List<String> terms =
        IntStream.range(0, x.length)
            .mapToObj(row -> estimates.find("term").map(term -> term.cell(row)).orElse(""))
            .toList();
    return new Panel(title, "parameter", "estimate", layers, terms);
  }

  private static boolean has(Table table, String name) {
    return table
        .find(name)
        .filter(column -> column.isNumeric())
        .filter(column -> Arrays.stream(column.numbers()).anyMatch(Double::isFinite))
        .isPresent();
  }

  /** Two panels for one quantity: its chains, draw by draw, and the density of each chain. */
  public static List<Panel> chains(String name, List<double[]> chains, boolean legend) {
    double[] pooled = chains.stream().flatMapToDouble(Arrays::stream).toArray();
    double[] edges = Layers.histogram("", pooled, Optional.empty()).x();
    double[] grid = Layers.grid(edges[0], edges[edges.length - 1]);
    List<Layer> traces = new ArrayList<>();
    List<Layer> densities = new ArrayList<>();
    for (int k = 0; k < Math.min(chains.size(), 50); k++) {
      traces.add(Layers.line("", k, chains.get(k)));
      densities.add(Layers.smoothed(legend ? "chain " + (k + 1) : "", k, chains.get(k), grid));
    }
    return List.of(
        new Panel(name, "draw", name, traces, List.of()),
        new Panel("density of " + name, name, "density", densities, List.of()));
  }
}
