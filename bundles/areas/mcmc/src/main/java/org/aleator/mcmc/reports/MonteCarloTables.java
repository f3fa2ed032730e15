package org.aleator.mcmc.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.mcmc.ErgodicMeans;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.plot.Layers;
import org.aleator.api.result.Estimates;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.jspecify.annotations.Nullable;

/** The tables and panels that simulated chains and fields share. */
final class MonteCarloTables {
  private MonteCarloTables() {}

  /** Averages with Wald's intervals, which cover their Monte Carlo error. */
  static Table estimates(List<String> terms, double[] estimate, double[] se, double level) {
    double z = Math.sqrt(2) * InverseErfc.value(1 - level);
    return Estimates.of(terms, estimate)
        .se(se)
        .intervals(
            IntStream.range(0, se.length).mapToDouble(i -> estimate[i] - z * se[i]).toArray(),
            IntStream.range(0, se.length).mapToDouble(i -> estimate[i] + z * se[i]).toArray())
        .table();
  }

  static Table estimates(ErgodicMeans averages, double level) {
    List<String> terms = List.copyOf(averages.estimate().keySet());
    return estimates(
        terms,
        averages.estimate().values().stream().mapToDouble(Double::doubleValue).toArray(),
        terms.stream().mapToDouble(term -> orNaN(averages.se().get(term))).toArray(),
        level);
  }

  static double orNaN(@Nullable Double value) {
    return value == null ? Double.NaN : value;
  }

  /** A row for each site, with its place and its value. */
  static Table sites(Matrix state) {
    int width = state.columns();
    int n = state.values().length;
    return Table.of(
        Column.of(
            "row", IntStream.range(0, n).map(site -> site / width + 1).asDoubleStream().toArray()),
        Column.of(
            "column",
            IntStream.range(0, n).map(site -> site % width + 1).asDoubleStream().toArray()),
        Column.of("state", state.values()));
  }

  /** Series of one length, after a column that counts them. */
  static Table series(String counter, Map<String, double[]> series) {
    List<Column> columns = new ArrayList<>();
    series.forEach((name, values) -> columns.add(Column.of(name, values)));
    columns.add(0, Column.counting(counter, 1, columns.get(0).size()));
    return Table.of(columns);
  }

  static Panel lattice(String title, Matrix values) {
    return Panel.of(
        title + ", darker where greater", "column", "row, from the last", Layers.tiles(values));
  }
}
