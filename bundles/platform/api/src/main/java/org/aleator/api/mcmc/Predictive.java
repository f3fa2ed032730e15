package org.aleator.api.mcmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.plot.Layers;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Estimates;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;

/**
 * A model's quantities on draws of its parameters.
 *
 * @param parameters the summary of each quantity, the model's parameters first
 * @param checks statistics of the data beside those of their replicates
 * @param iterations the number of draws
 * @param draws the draws
 * @param observed each vector of data that has replicates, by the name of those
 * @param verdict not converged, if the draws were of a prior that could not be sampled
 */
public record Predictive(
    Map<String, Summary> parameters,
    List<Check> checks,
    long iterations,
    @Detail Draws draws,
    @Unlisted Map<String, double[]> observed,
    Verdict verdict)
    implements Outcome, Tabulated, Illustrated {
  private static final int CURVES = 30;

  /**
   * A predictive check.
   *
   * @param variable the data
   * @param statistic {@code mean}, {@code sd}, {@code min} or {@code max}
   * @param observed its value on the data
   * @param q5 its 5% quantile over the replicates
   * @param median its median
   * @param q95 its 95% quantile
   * @param pValue the share of replicates that exceed the data in it, ties counting half. A share
   *     near 0 or 1 is a misfit
   */
  public record Check(
      String variable,
      String statistic,
      double observed,
      double q5,
      double median,
      double q95,
      double pValue) {}

  /**
   * The table of {@link Estimates}: each quantity's mean, its standard deviation as {@code se}, and
   * its central interval at this level.
   */
  public Table estimates(double level) {
    return DrawEstimates.of(parameters, draws, level);
  }

  /** The tables, with 95% intervals. */
  @Override
  public Tables tables() {
    return tables(0.95);
  }

  /**
   * The parts {@code parameters}, {@code estimates}, and {@code draws}, which is the main one; with
   * replicates, also {@code checks} and {@code rows}.
   */
  public Tables tables(double level) {
    Tables tables =
        Tables.none()
            .shown("parameters", Table.ofRecords("term", parameters))
            .detail("estimates", () -> estimates(level))
            .detail("draws", draws::table)
            .main("draws");
    if (checks.isEmpty()) {
      return tables;
    }
    return tables
        .shown("checks", Table.ofRecords(checks))
        .detail(
            "rows",
            () -> {
              Map<String, Table> each = new LinkedHashMap<>();
              observed.keySet().forEach(name -> each.put(name, rows(name, level)));
              return Table.stacked("variable", each);
            });
  }

  private Table rows(String name, double level) {
    Map<String, Summary> own = new LinkedHashMap<>(parameters);
    own.keySet().removeIf(term -> !term.startsWith(name + "["));
    Table estimates = DrawEstimates.of(own, draws, level);
    return Table.of(
        Column.counting("row", 1, own.size()),
        Column.of("observed", Objects.requireNonNull(observed.get(name))),
        estimates.column("estimate").named("prediction"),
        estimates.column("lower"),
        estimates.column("upper"));
  }

  /**
   * The data among their replicates, as distribution functions and row by row; without any,
   * histograms.
   */
  @Override
  public Optional<Figure> figure() {
    List<Panel> panels = new ArrayList<>();
    observed.forEach(
        (name, values) -> {
          List<double[]> elements =
              IntStream.range(0, draws.names().size())
                  .filter(j -> draws.names().get(j).startsWith(name + "["))
                  .mapToObj(
                      j ->
                          Arrays.stream(draws.values()[j])
                              .flatMapToDouble(Arrays::stream)
                              .toArray())
                  .toList();
          List<Layer> curves = new ArrayList<>();
          long count = Math.min(CURVES, iterations);
          for (long k = 0; k < count; k++) {
            int draw = (int) (k * iterations / count);
            curves.add(
                distribution(
                    k == 0 ? "replicates" : "",
                    -1,
                    elements.stream().mapToDouble(element -> element[draw]).toArray()));
          }
          curves.add(distribution("observed", 1, values.clone()));
          panels.add(
              new Panel(
                  name + " and the data", "value", "share at or under it", curves, List.of()));
          Table rows = rows(name, 0.9);
          double[] x = Layers.counting(values.length);
          panels.add(
              Panel.of(
                  name + ", row by row",
                  "row",
                  "value",
                  Layers.strokes(
                      "90% interval",
                      -1, x, rows.column("lower").numbers(), rows.column("upper").numbers()),
                  Layer.of(Mark.POINTS, "observed", 1, x, values)));
        });
    return panels.isEmpty()
        ? PosteriorPanels.histograms(parameters.keySet(), draws)
        : Optional.of(Figure.stacked(panels));
  }

  private static Layer distribution(String label, int color, double[] values) {
    Arrays.sort(values);
    int n = values.length;
    return Layer.of(
        Mark.LINE,
        label,
        color,
        IntStream.range(0, 2 * n).mapToDouble(k -> values[k / 2]).toArray(),
        IntStream.range(0, 2 * n)
            .map(k -> (k + 1) / 2)
            .mapToDouble(count -> (double) count / n)
            .toArray());
  }
}
