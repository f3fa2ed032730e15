package org.aleator.filtering.commands;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.aleator.api.filtering.Belief;
import org.aleator.api.linalg.Matrix;

/** Gathers the beliefs of successive steps into a column for each summary of each coordinate. */
final class BeliefColumns {
  private static final List<String> SUMMARIES =
      List.of("mean", "sd", "mode", "lower", "median", "upper");

  final double[] probabilities;
  private final List<String> names;
  private final double[][][] columns;
  private final double[] ess;
  private Optional<Matrix> covariance = Optional.empty();
  private int count;

  BeliefColumns(List<String> names, BandOptions bands, int steps) {
    this.names = names;
    probabilities = bands.probabilities();
    columns = new double[names.size()][3 + probabilities.length][steps];
    ess = new double[steps];
  }

  void add(Belief belief) {
    for (int j = 0; j < columns.length; j++) {
      columns[j][0][count] = belief.mean()[j];
      columns[j][1][count] = Math.sqrt(Math.max(0, belief.covariance().get(j, j)));
      columns[j][2][count] = belief.mode()[j];
      for (int q = 0; q < probabilities.length; q++) {
        columns[j][3 + q][count] = belief.quantiles()[j][q];
      }
    }
    ess[count++] = belief.ess();
    covariance = Optional.of(belief.covariance());
  }

  int count() {
    return count;
  }

  /** The covariance at the last step. */
  Optional<Matrix> covariance() {
    return covariance;
  }

  /** The effective sample sizes, if there is a sample. */
  Optional<double[]> ess() {
    return count > 0 && Double.isFinite(ess[0])
        ? Optional.of(Arrays.copyOf(ess, count))
        : Optional.empty();
  }

  Map<String, Map<String, Object>> all() {
    return table(column -> count == column.length ? column : Arrays.copyOf(column, count));
  }

  /** The same as {@link #all}, as the columns of one table. */
  Map<String, Object> flat() {
    Map<String, Object> flat = new LinkedHashMap<>();
    all()
        .forEach(
            (name, own) ->
                own.forEach((summary, column) -> flat.put(name + "_" + summary, column)));
    return flat;
  }

  Map<String, Map<String, Object>> last() {
    return count == 0 ? Map.of() : table(column -> column[count - 1]);
  }

  private Map<String, Map<String, Object>> table(Function<double[], Object> part) {
    Map<String, Map<String, Object>> all = new LinkedHashMap<>();
    for (int j = 0; j < columns.length; j++) {
      Map<String, Object> own = new LinkedHashMap<>();
      for (int s = 0; s < columns[j].length; s++) {
        own.put(
            s < SUMMARIES.size()
                ? SUMMARIES.get(s)
                : "q" + BigDecimal.valueOf(probabilities[s - 3]).movePointRight(2).toPlainString(),
            part.apply(columns[j][s]));
      }
      all.put(names.get(j), own);
    }
    return all;
  }
}
