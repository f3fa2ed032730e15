package org.aleator.api.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.function.Point;
import org.aleator.api.result.Estimates;
import org.aleator.api.result.Interval;
import org.aleator.api.result.Shown;
import org.jspecify.annotations.Nullable;

/**
 * The coefficients of a fit. All that belongs to one which is not estimable is NaN. A result shows
 * them as the fields {@code estimate}, {@code se}, {@code t} or {@code z}, {@code p_value} and
 * {@code intervals}.
 *
 * @param table the part {@code estimates}, as {@link org.aleator.api.result.Estimates} builds it
 * @param testDf the degrees of freedom of the tests and intervals, infinite if they are normal;
 *     empty if the fit has no standard errors
 */
public record CoefficientTable(Table table, Optional<Double> testDf) implements Shown {
  /** Coefficients without standard errors. */
  public static CoefficientTable of(List<String> terms, double... estimates) {
    return new CoefficientTable(Estimates.of(terms, estimates).table(), Optional.empty());
  }

  /** The name of each coefficient, as R gives it. */
  public List<String> terms() {
    return IntStream.range(0, table.rowCount())
        .mapToObj(row -> String.valueOf(table.column("term").cell(row)))
        .toList();
  }

  /** The estimates by term. */
  public Point estimates() {
    return byTerm("estimate");
  }

  /** The standard errors by term. */
  public Point se() {
    return byTerm("se");
  }

  /** The p-values of the two-sided tests against zero, by term. */
  public Point pValues() {
    return byTerm("p_value");
  }

  /** The interval of one term. */
  public Interval interval(String term) {
    return new Interval(byTerm("lower").get(term), byTerm("upper").get(term));
  }

  /**
   * The exponentials of the coefficients but for the intercept, and of their intervals: the columns
   * {@code term}, the named one, {@code lower} and {@code upper}.
   */
  public Table exponentiated(String name) {
    List<String> terms = terms();
    Table slopes =
        table.rows(
            IntStream.range(0, terms.size())
                .filter(j -> !terms.get(j).equals(ModelMatrix.INTERCEPT))
                .toArray());
    List<Column> columns = new ArrayList<>(List.of(slopes.column("term")));
    for (String column : List.of("estimate", "lower", "upper")) {
      columns.add(
          Column.of(
              column.equals("estimate") ? name : column,
              Arrays.stream(slopes.column(column).numbers()).map(StrictMath::exp).toArray()));
    }
    return Table.of(columns);
  }

  private Point byTerm(String column) {
    return Point.of(terms(), table.column(column).numbers());
  }

  @Override
  public Object shown() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("estimate", FitTables.byTerm(table, "estimate"));
    if (testDf.isPresent()) {
      fields.put("se", FitTables.byTerm(table, "se"));
      fields.put(Double.isFinite(testDf.get()) ? "t" : "z", FitTables.byTerm(table, "statistic"));
      fields.put("p_value", FitTables.byTerm(table, "p_value"));
      Map<String, @Nullable Interval> intervals = new LinkedHashMap<>();
      double[] lower = table.column("lower").numbers();
      double[] upper = table.column("upper").numbers();
      List<String> terms = terms();
      for (int j = 0; j < lower.length; j++) {
        intervals.put(
            terms.get(j), Double.isNaN(lower[j]) ? null : new Interval(lower[j], upper[j]));
      }
      fields.put("intervals", intervals);
    }
    return fields;
  }
}
