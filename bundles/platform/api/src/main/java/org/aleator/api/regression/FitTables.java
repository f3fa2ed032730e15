package org.aleator.api.regression;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Tables;
import org.jspecify.annotations.Nullable;

/** The tables that several fits share. */
final class FitTables {
  private FitTables() {}

  /** The estimates, with the names of any aliased columns in the summary. */
  static Tables estimates(CoefficientTable coefficients, Optional<List<String>> aliased) {
    Tables tables = estimates(coefficients);
    return aliased.map(names -> tables.summary("aliased", String.join(", ", names))).orElse(tables);
  }

  static Tables estimates(CoefficientTable coefficients) {
    return Tables.none().shown("estimates", coefficients.table()).main("rows");
  }

  /** The covariance of the coefficients that are estimable. */
  static Table covariance(CoefficientTable coefficients, Matrix vcov) {
    List<String> terms = coefficients.terms();
    double[] estimates = coefficients.estimates().values();
    String[] kept =
        IntStream.range(0, estimates.length)
            .filter(j -> !Double.isNaN(estimates[j]))
            .mapToObj(terms::get)
            .toArray(String[]::new);
    return Table.of(Column.ofText("term", kept))
        .beside(
            IntStream.range(0, kept.length)
                .mapToObj(j -> Column.of(kept[j], vcov.column(j)))
                .toList());
  }

  /** A column for each term, from a row of coefficients for each point of a path. */
  static List<Column> along(List<String> terms, List<double[]> path) {
    return IntStream.range(0, terms.size())
        .mapToObj(j -> Column.of(terms.get(j), path.stream().mapToDouble(row -> row[j]).toArray()))
        .toList();
  }

  static List<Column> columns(Map<String, double[]> values) {
    return values.entrySet().stream()
        .map(entry -> Column.of(entry.getKey(), entry.getValue()))
        .toList();
  }

  /** A column by the column {@code term}, with null where it is missing. */
  static Map<String, @Nullable Double> byTerm(Table table, String column) {
    Column terms = table.column("term");
    double[] values = table.column(column).numbers();
    Map<String, @Nullable Double> all = new LinkedHashMap<>();
    for (int row = 0; row < values.length; row++) {
      all.put(String.valueOf(terms.cell(row)), Double.isNaN(values[row]) ? null : values[row]);
    }
    return all;
  }
}
