package org.aleator.montecarlo.answers;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.montecarlo.MeanEstimate;
import org.aleator.api.result.Estimates;
import org.aleator.api.result.Interval;
import org.jspecify.annotations.Nullable;

/** The tables and panels that the answers share. */
final class MeanViews {
  private MeanViews() {}

  static Table estimates(Map<String, MeanEstimate> means) {
    List<MeanEstimate> all = List.copyOf(means.values());
    return Estimates.of(
            List.copyOf(means.keySet()),
            all.stream().mapToDouble(mean -> number(mean.estimate())).toArray())
        .se(all.stream().mapToDouble(mean -> number(mean.se())).toArray())
        .intervals(
            all.stream().mapToDouble(mean -> interval(mean).lower()).toArray(),
            all.stream().mapToDouble(mean -> interval(mean).upper()).toArray())
        .table();
  }

  static double number(@Nullable Double value) {
    return value == null ? Double.NaN : value;
  }

  private static Interval interval(MeanEstimate mean) {
    return Objects.requireNonNullElse(mean.interval(), new Interval(Double.NaN, Double.NaN));
  }

  /** The columns as one chain. */
  static Table draws(Table columns) {
    double[] chain = new double[columns.rowCount()];
    Arrays.fill(chain, 1);
    return Table.of(
        Stream.concat(Stream.of(Column.of(".chain", chain)), columns.columns().stream()).toList());
  }
}
