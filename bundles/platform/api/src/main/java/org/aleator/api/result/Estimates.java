package org.aleator.api.result;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.function.Point;
import org.aleator.api.variates.Distribution;

/**
 * Builds the table {@code estimates}, which has a row for each parameter and the columns {@code
 * term}, {@code estimate}, {@code se}, {@code statistic}, {@code p_value}, {@code lower} and {@code
 * upper}. What a method does not give is missing. Immutable.
 */
public final class Estimates {
  private final Table table;

  private Estimates(Table table) {
    this.table = table;
  }

  /** Estimates with nothing else known about them. */
  public static Estimates of(List<String> terms, double... estimates) {
    double[] missing = new double[terms.size()];
    Arrays.fill(missing, Double.NaN);
    return new Estimates(
        Table.of(
            Column.ofText("term", terms.toArray(new String[0])),
            Column.of("estimate", estimates.clone()),
            Column.of("se", missing),
            Column.of("statistic", missing),
            Column.of("p_value", missing),
            Column.of("lower", missing),
            Column.of("upper", missing)));
  }

  /** Estimates with nothing else known about them. */
  public static Estimates of(Point estimates) {
    return of(estimates.names(), estimates.values());
  }

  /** With their standard errors, of which NaN is unknown. */
  public Estimates se(double... se) {
    return with("se", se);
  }

  /** With a test of each. */
  public Estimates tests(double[] statistics, double[] pValues) {
    return with("statistic", statistics).with("p_value", pValues);
  }

  /** With an interval for each. */
  public Estimates intervals(double[] lower, double[] upper) {
    return with("lower", lower).with("upper", upper);
  }

  /**
   * With Wald's two-sided test of each against zero.
   *
   * @param pivot the law of an error over its standard error: the standard normal, or Student's t
   */
  public Estimates waldTests(Distribution pivot) {
    double[] estimate = table.column("estimate").numbers();
    double[] se = table.column("se").numbers();
    double[] ratio = IntStream.range(0, se.length).mapToDouble(i -> estimate[i] / se[i]).toArray();
    return tests(
        ratio,
        Arrays.stream(ratio)
            .map(t -> Double.isNaN(t) ? t : 2 * pivot.survival(Math.abs(t)))
            .toArray());
  }

  /**
   * With Wald's interval for each.
   *
   * @param pivot the law of an error over its standard error: the standard normal, or Student's t
   * @param level the share of such intervals that cover, such as 0.95
   */
  public Estimates waldIntervals(Distribution pivot, double level) {
    double[] estimate = table.column("estimate").numbers();
    double[] se = table.column("se").numbers();
    double reach = pivot.upperQuantile((1 - level) / 2);
    return intervals(
        IntStream.range(0, se.length).mapToDouble(i -> estimate[i] - reach * se[i]).toArray(),
        IntStream.range(0, se.length).mapToDouble(i -> estimate[i] + reach * se[i]).toArray());
  }

  /** The table. Further columns can be added to it. */
  public Table table() {
    return table;
  }

  private Estimates with(String name, double[] values) {
    return new Estimates(table.with(Column.of(name, values.clone())));
  }
}
