package org.aleator.regression.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.aleator.regression.design.DesignColumns;
import org.jspecify.annotations.Nullable;

/**
 * The mean for each new row, null where a value is missing; and for some fits its error and
 * intervals.
 */
public record Predictions(
    List<@Nullable Double> estimate,
    Optional<List<@Nullable Double>> se,
    Optional<List<@Nullable Double>> lower,
    Optional<List<@Nullable Double>> upper,
    Optional<List<@Nullable Double>> predictionLower,
    Optional<List<@Nullable Double>> predictionUpper) {
  /** From the first few of those fields, for these rows among so many. */
  static Predictions of(List<double[]> fields, int[] rows, int count) {
    IntFunction<Optional<List<@Nullable Double>>> field =
        k ->
            k < fields.size()
                ? Optional.of(cells(DesignColumns.scatter(fields.get(k), rows, count, Double.NaN)))
                : Optional.empty();
    return new Predictions(
        field.apply(0).orElseThrow(),
        field.apply(1),
        field.apply(2),
        field.apply(3),
        field.apply(4),
        field.apply(5));
  }

  static List<@Nullable Double> cells(double[] values) {
    List<@Nullable Double> cells = new ArrayList<>();
    for (double value : values) {
      cells.add(Coefficients.defined(value));
    }
    return cells;
  }
}
