package org.aleator.em.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.em.EmFit;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.result.Tables;

/** The tables and the figure that the fits share. */
final class EmTables {
  private EmTables() {}

  /** With the parts of any fit: its estimates, their covariance and the trace. */
  static Tables withFit(Tables before, EmFit fit) {
    Tables tables = before.shown("estimates", fit.estimates());
    if (fit.vcov().isPresent()) {
      tables =
          tables.detail(
              "covariance", () -> covariance(fit.estimate().names(), fit.vcov().orElseThrow()));
    }
    double[] trace = fit.trace();
    return tables.detail(
        "trace",
        () ->
            Table.of(
                Column.of("trace", trace),
                Column.counting("iteration", 0, trace.length),
                Column.of("loglik", trace)));
  }

  /** The parts of a fit that has no others. */
  static Tables of(Tables before, EmFit fit) {
    return withFit(before, fit).main(fit.trace().length > 0 ? "trace" : "estimates");
  }

  private static Table covariance(List<String> terms, Matrix matrix) {
    Table table = Table.of(Column.ofValues(unused("term", terms), terms));
    return withColumns(table, terms, matrix);
  }

  /** The name, with as many dots before it as keep it apart from the others. */
  static String unused(String name, List<String> taken) {
    return taken.contains(name) ? unused("." + name, taken) : name;
  }

  static Table withColumns(Table table, List<String> names, Matrix values) {
    List<Column> columns = new ArrayList<>(table.columns());
    IntStream.range(0, names.size())
        .forEach(j -> columns.add(Column.of(names.get(j), values.column(j))));
    return Table.of(columns);
  }

  static List<String> prefixed(String prefix, List<String> names) {
    return names.stream().map(name -> prefix + name).toList();
  }

  static List<String> numbered(String prefix, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(j -> prefix + j).toList();
  }

  /** With the means of each class, and the variances of normal ones. */
  static Table withMoments(
      Table classes, List<String> columns, Matrix means, Optional<List<Matrix>> covariances) {
    Table table = withColumns(classes, prefixed("mean_", columns), means);
    return covariances
        .map(
            all ->
                withColumns(
                    table,
                    prefixed("variance_", columns),
                    Matrix.tabulate(all.size(), columns.size(), (j, a) -> all.get(j).get(a, a))))
        .orElse(table);
  }

  /** With the covariance matrices of normal vectors, one below the other. */
  static Tables withCovariances(
      Tables tables, String label, List<String> columns, Optional<List<Matrix>> covariances) {
    int d = columns.size();
    if (d == 1 || covariances.isEmpty()) {
      return tables;
    }
    List<Matrix> all = covariances.get();
    int rows = all.size() * d;
    Table keys =
        Table.of(
            Column.of(
                label, IntStream.range(0, rows).map(i -> i / d + 1).asDoubleStream().toArray()),
            Column.ofValues(
                "column", IntStream.range(0, rows).mapToObj(i -> columns.get(i % d)).toList()));
    return tables.shown(
        label + "_covariances",
        withColumns(
            keys,
            prefixed("with_", columns),
            Matrix.tabulate(rows, d, (i, a) -> all.get(i / d).get(i % d, a))));
  }

  /** A row for each fitted row: its class, its number and the probability of each class. */
  static Table classified(Column classes, Column rows, Matrix probabilities) {
    return withColumns(
        Table.of(classes, rows), numbered("p", probabilities.columns()), probabilities);
  }

  static Optional<Figure> climb(EmFit fit) {
    double[] trace = fit.trace();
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
}
