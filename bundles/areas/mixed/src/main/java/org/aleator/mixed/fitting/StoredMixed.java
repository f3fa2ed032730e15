package org.aleator.mixed.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Named;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.regression.AlgorithmChoice;
import org.aleator.api.regression.DesignRecipe;
import org.aleator.api.regression.Factor;
import org.aleator.api.regression.FittedModel;
import org.aleator.api.regression.Link;
import org.aleator.api.regression.ModelMatrix;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Unlisted;
import org.aleator.mixed.design.OrthonormalColumns;
import org.jspecify.annotations.Nullable;

/**
 * What a mixed fit needs to predict, as plain data.
 *
 * @param design makes the columns of the fixed effects
 * @param coefficients the fixed effects, with NaN for any that is not estimable
 */
record StoredMixed(
    int format,
    String kind,
    String formula,
    Optional<String> weights,
    DesignRecipe design,
    String link,
    Optional<Fields> linkOptions,
    double[] coefficients,
    List<Group> groups,
    @Unlisted Link function)
    implements FittedModel {
  static final int FORMAT = 1;

  /**
   * One grouping.
   *
   * @param columns the columns whose values, joined by colons, name a level
   * @param terms make the columns of the effects, one after another
   */
  record Group(List<String> columns, List<DesignRecipe> terms, Map<String, double[]> effects) {
    /** Those of a level; null if it is new, or one of its labels is missing. */
    double @Nullable [] effectsOf(Function<String, @Nullable String> label) {
      StringJoiner level = new StringJoiner(":");
      for (String column : columns) {
        String part = label.apply(column);
        if (part == null) {
          return null;
        }
        level.add(part);
      }
      return effects.get(level.toString());
    }
  }

  static StoredMixed of(
      String formula,
      Optional<String> weights,
      DesignRecipe design,
      Named<Link> link,
      double[] coefficients,
      List<Group> groups) {
    return new StoredMixed(
        FORMAT,
        "mixed",
        formula,
        weights,
        design,
        link.name(),
        AlgorithmChoice.optionsOf(link.algorithm()),
        coefficients,
        groups,
        link.algorithm());
  }

  @Override
  public double predict(Map<String, ?> row) {
    double eta = design.linearPredictor(row, coefficients);
    for (Group group : groups) {
      double[] effects = group.effectsOf(column -> Factor.label(Factor.valueIn(row, column)));
      for (int t = 0, next = 0; effects != null && t < group.terms().size(); t++) {
        for (double z : group.terms().get(t).columns(row)) {
          eta += z * effects[next++];
        }
      }
    }
    return Double.isNaN(eta) ? eta : function.mean(eta);
  }

  @Override
  public Table predict(Table newdata, double level, Run run) {
    List<Group> present =
        groups.stream()
            .filter(
                group ->
                    group.columns().stream().allMatch(column -> newdata.find(column).isPresent()))
            .toList();
    groups.stream()
        .filter(group -> !present.contains(group))
        .forEach(
            group ->
                run.warn(
                    "The new rows have no "
                        + String.join(":", group.columns())
                        + ", so its effects are taken as 0."));
    List<Column> needed =
        Stream.concat(Stream.of(design), present.stream().flatMap(group -> group.terms().stream()))
            .flatMap(recipe -> recipe.inputs(newdata, run).stream())
            .map(newdata::column)
            .toList();
    int[] rows =
        IntStream.range(0, newdata.rowCount())
            .filter(i -> needed.stream().noneMatch(column -> column.isMissing(i)))
            .toArray();
    if (rows.length < newdata.rowCount()) {
      run.warn(
          (newdata.rowCount() - rows.length)
              + " of the new rows have a missing value, and so no prediction.");
    }
    double[] predictions = new double[newdata.rowCount()];
    Arrays.fill(predictions, Double.NaN);
    if (rows.length > 0) {
      double[] eta = linearPredictor(newdata.rows(rows), present, run);
      IntStream.range(0, rows.length).forEach(i -> predictions[rows[i]] = function.mean(eta[i]));
    }
    return Table.of(newdata.rowNumbers(), Column.of("prediction", predictions));
  }

  private double[] linearPredictor(Table table, List<Group> present, Run run) {
    ModelMatrix x = design.matrix(table, run);
    double[] eta = x.offset().clone();
    IntStream.range(0, coefficients.length)
        .filter(j -> !Double.isNaN(coefficients[j]))
        .forEach(j -> OrthonormalColumns.addTimes(coefficients[j], x.columns()[j], eta));
    for (Group group : present) {
      double[][] z =
          group.terms().stream()
              .flatMap(term -> Arrays.stream(term.matrix(table, run).columns()))
              .toArray(double[][]::new);
      int unseen = 0;
      for (int i = 0; i < eta.length; i++) {
        int row = i;
        double[] effects = group.effectsOf(column -> table.column(column).label(row));
        unseen += effects == null ? 1 : 0;
        for (int j = 0; effects != null && j < z.length; j++) {
          eta[i] += z[j][i] * effects[j];
        }
      }
      if (unseen > 0) {
        run.warn(
            "In "
                + unseen
                + " of the new rows, "
                + String.join(":", group.columns())
                + " is missing or has a level that the fit has not seen. Its effects there are taken as 0.");
      }
    }
    return eta;
  }
}
