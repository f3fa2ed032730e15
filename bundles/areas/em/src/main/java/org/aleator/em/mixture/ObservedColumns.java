package org.aleator.em.mixture;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.kernels.Moments;

/** Reads the columns that a model describes, and checks that it can have given them. */
public final class ObservedColumns {
  private ObservedColumns() {}

  public static String single(List<String> names) {
    if (names.size() != 1) {
      throw new InputException(
          "This model takes one column, not "
              + String.join(", ", names)
              + ". Name it with --columns.");
    }
    return names.get(0);
  }

  public static double[] checked(Column column, DoublePredicate fits, String wanted) {
    double[] x = column.numbers();
    for (int i = 0; i < x.length; i++) {
      if (!fits.test(x[i])) {
        throw new InputException(
            "Column \""
                + column.name()
                + "\" has "
                + (Double.isNaN(x[i]) ? "a missing value" : String.valueOf(x[i]))
                + " in row "
                + (i + 1)
                + ", where "
                + wanted
                + " is needed.");
      }
    }
    return x;
  }

  static BlockedData rows(Table data, List<String> names) {
    return BlockedData.of(
        names.stream()
            .map(
                name ->
                    checked(
                        data.column(name), v -> Math.abs(v) < 1e150, "a finite number under 1e150"))
            .toArray(double[][]::new));
  }

  static double[] variances(Table data) {
    List<String> names = data.names();
    double[][] columns = data.columns().stream().map(Column::numbers).toArray(double[][]::new);
    for (int a = 0; a < names.size(); a++) {
      double[] column = columns[a];
      if (Arrays.stream(column).allMatch(v -> v == column[0])) {
        throw new InputException(
            "Column \""
                + names.get(a)
                + "\" is constant, so a normal law of it is degenerate. Leave it out of --columns.");
      }
    }
    return Arrays.stream(columns).mapToDouble(c -> Moments.of(c, c.length).variance()).toArray();
  }

  /** The mean of a column that the family can have given. */
  public static double supported(
      Column column, ScalarEmission.Shape shape, Optional<Integer> trials) {
    if (shape == ScalarEmission.Shape.BINOMIAL && trials.isEmpty()) {
      throw new InputException("The binomial family needs --trials.");
    }
    double[] x =
        checked(
            column,
            v -> Double.isFinite(v) && shape.supports(v, trials.orElse(0)),
            switch (shape) {
              case POISSON -> "a count";
              case EXPONENTIAL -> "a number of 0 or more";
              case BINOMIAL -> "a count up to --trials";
              case BERNSTEIN -> "a number from 0 to 1";
            });
    return Moments.mean(x, x.length);
  }

  static void enough(BlockedData x, int k) {
    int distinct = x.distinct(k);
    if (distinct < k) {
      throw new InputException(
          "There are more components ("
              + k
              + ") than distinct points ("
              + distinct
              + "). Lower --k.");
    }
  }

  public static List<String> labels(Column column) {
    return IntStream.range(0, column.size())
        .mapToObj(
            i ->
                Optional.ofNullable(column.label(i))
                    .orElseThrow(
                        () ->
                            new InputException(
                                "Column \""
                                    + column.name()
                                    + "\" has a missing value in row "
                                    + (i + 1)
                                    + ". Fill it in or remove the row.")))
        .toList();
  }

  /** The place of each cell among the levels. */
  public static double[] coded(Column column, List<String> levels) {
    Map<String, Integer> places = new HashMap<>();
    levels.forEach(level -> places.put(level, places.size()));
    return labels(column).stream()
        .mapToDouble(
            label ->
                Optional.ofNullable(places.get(label))
                    .orElseThrow(() -> InputException.unknown("symbol", label, levels)))
        .toArray();
  }

  /** The rows of each sequence. */
  static List<int[]> sequences(Table data, Optional<Column> by) {
    Map<String, IntStream.Builder> groups = new LinkedHashMap<>();
    List<String> labels =
        by.map(ObservedColumns::labels).orElse(Collections.nCopies(data.rowCount(), ""));
    IntStream.range(0, labels.size())
        .forEach(i -> groups.computeIfAbsent(labels.get(i), label -> IntStream.builder()).add(i));
    return groups.values().stream().map(rows -> rows.build().toArray()).toList();
  }

  static double[][] part(BlockedData x, int[] rows) {
    return Arrays.stream(x.columns())
        .map(c -> Arrays.stream(rows).mapToDouble(i -> c[i]).toArray())
        .toArray(double[][]::new);
  }
}
