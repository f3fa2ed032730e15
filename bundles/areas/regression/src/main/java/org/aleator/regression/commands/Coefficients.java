package org.aleator.regression.commands;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.regression.design.DesignColumns;
import org.jspecify.annotations.Nullable;

/** R's table of coefficients. One that is not estimable is null throughout. */
public record Coefficients(
    Map<String, @Nullable Double> estimate,
    Optional<Map<String, @Nullable Double>> se,
    Optional<Map<String, @Nullable Double>> t,
    Optional<Map<String, @Nullable Double>> z,
    Optional<Map<String, @Nullable Double>> pValue) {
  static Coefficients of(List<String> names, double[] estimate) {
    return new Coefficients(
        named(names, estimate),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  /** With t tests, or z tests if the degrees of freedom are infinite. */
  static Coefficients of(List<String> names, double[] estimate, double[] se, double df, Run run) {
    double[] ratio = DesignColumns.tabulate(se.length, j -> estimate[j] / se[j]);
    if (df == 0) {
      run.warn(
          "There are as many coefficients as rows, so the fit is exact and has no standard errors.");
    }
    Distribution law = reference(Math.max(1, df), run);
    double[] p =
        Arrays.stream(ratio)
            .map(
                value ->
                    Double.isNaN(value)
                        ? value
                        : Double.isInfinite(value) ? 0 : 2 * law.survival(Math.abs(value)))
            .toArray();
    Optional<Map<String, @Nullable Double>> ratios = Optional.of(named(names, ratio));
    return new Coefficients(
        named(names, estimate),
        Optional.of(named(names, se)),
        Double.isFinite(df) ? ratios : Optional.empty(),
        Double.isFinite(df) ? Optional.empty() : ratios,
        Optional.of(named(names, p)));
  }

  static Distribution reference(double df, Run run) {
    return Double.isFinite(df)
        ? run.use(Family.class, "student_t").of(df, 0, 1)
        : run.use(Family.class, "normal").of(0, 1);
  }

  static Map<String, @Nullable Double> named(List<String> names, double[] values) {
    Map<String, @Nullable Double> all = new LinkedHashMap<>();
    for (int j = 0; j < values.length; j++) {
      all.put(names.get(j), defined(values[j]));
    }
    return all;
  }

  static @Nullable Double defined(double value) {
    return Double.isNaN(value) ? null : value;
  }

  /** Names the columns that are not kept, in a warning too. */
  static Optional<List<String>> aliased(List<String> names, int[] kept, Run run) {
    if (kept.length == names.size()) {
      return Optional.empty();
    }
    List<String> aliased =
        IntStream.range(0, names.size())
            .filter(j -> Arrays.binarySearch(kept, j) < 0)
            .mapToObj(names::get)
            .toList();
    run.warn(
        "Not estimable, being collinear with earlier columns (aliased): "
            + String.join(", ", aliased)
            + ".");
    return Optional.of(aliased);
  }
}
