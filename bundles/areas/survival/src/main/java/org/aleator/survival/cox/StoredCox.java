package org.aleator.survival.cox;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.regression.DesignRecipe;
import org.aleator.api.regression.Factor;
import org.aleator.api.regression.ModelMatrix;
import org.aleator.api.result.Unlisted;
import org.aleator.api.survival.CoxModel;
import org.aleator.api.survival.PredictedSurvival;
import org.aleator.api.variates.Family;
import org.jspecify.annotations.Nullable;

/**
 * What a Cox fit needs to predict, as plain data.
 *
 * @param strata the columns whose values, joined by colons, name a baseline
 * @param coefficients one for each column of the design, with NaN for the intercept and any that is
 *     not estimable
 * @param centres the mean of each estimable column
 * @param reference the value of each in the reference row
 * @param vcov the covariance of their coefficients, by rows
 */
record StoredCox(
    int format,
    String kind,
    String formula,
    DesignRecipe design,
    List<String> strata,
    double[] coefficients,
    double[] centres,
    double[] reference,
    double[] vcov,
    Map<String, BaselineHazard> baselines,
    @Unlisted int[] kept,
    @Unlisted double centreEta,
    @Unlisted double centreOverReference)
    implements CoxModel {
  static final int FORMAT = 1;
  private static final int MOST_ROWS = 20_000_000;

  static StoredCox of(
      CoxFrame frame, double[] slopes, int[] kept, Matrix vcov, List<BaselineHazard> baselines) {
    double[][] x = frame.design().x().slopes();
    double[] units = frame.units(kept);
    double[] centres =
        IntStream.range(0, kept.length)
            .mapToDouble(j -> x[kept[j]][0] - units[j] * frame.conditioned().columns()[kept[j]][0])
            .toArray();
    double[] reference =
        IntStream.range(0, kept.length)
            .mapToDouble(
                j ->
                    Arrays.stream(x[kept[j]]).allMatch(value -> value == 0 || Math.abs(value) == 1)
                        ? 0
                        : centres[j])
            .toArray();
    Map<String, BaselineHazard> byName = new LinkedHashMap<>();
    frame.strata().levels().forEach(name -> byName.put(name, baselines.get(byName.size())));
    return of(
        frame.formula().problem().model().formula(),
        frame.design().recipe(),
        frame.formula().strata().stream().map(column -> column.replace("`", "")).toList(),
        DoubleStream.concat(DoubleStream.of(Double.NaN), Arrays.stream(slopes)).toArray(),
        centres,
        reference,
        vcov.values().clone(),
        byName);
  }

  static StoredCox of(
      String formula,
      DesignRecipe design,
      List<String> strata,
      double[] b,
      double[] centres,
      double[] reference,
      double[] vcov,
      Map<String, BaselineHazard> baselines) {
    int[] kept = IntStream.range(0, b.length).filter(j -> !Double.isNaN(b[j])).toArray();
    return new StoredCox(
        FORMAT,
        "cox",
        formula,
        design,
        strata,
        b,
        centres,
        reference,
        vcov,
        baselines,
        kept,
        IntStream.range(0, kept.length).mapToDouble(j -> b[kept[j]] * centres[j]).sum(),
        IntStream.range(0, kept.length)
            .mapToDouble(j -> b[kept[j]] * (centres[j] - reference[j]))
            .sum());
  }

  @Override
  public double predict(Map<String, ?> row) {
    return Math.exp(design.linearPredictor(row, coefficients) - centreEta + centreOverReference);
  }

  @Override
  public double survival(Map<String, ?> row, double time) {
    double eta = design.linearPredictor(row, coefficients) - centreEta;
    List<@Nullable String> labels = new ArrayList<>();
    strata.forEach(column -> labels.add(Factor.label(Factor.valueIn(row, column))));
    if (labels.contains(null) || Double.isNaN(eta)) {
      return Double.NaN;
    }
    BaselineHazard baseline = baseline(labels.stream().map(String::valueOf).toList());
    int at = baseline.place(time);
    return !(time <= baseline.end())
        ? Double.NaN
        : at < 0 ? 1 : Math.exp(-baseline.hazard()[at] * Math.exp(eta - baseline.top()));
  }

  private BaselineHazard baseline(List<String> labels) {
    String name = labels.isEmpty() ? "all" : String.join(":", labels);
    BaselineHazard found = baselines.get(name);
    if (found == null) {
      throw InputException.unknown("stratum", name, baselines.keySet());
    }
    return found;
  }

  /** The rows that have all of these columns and of the design's, with a warning if some do not. */
  private int[] complete(Table data, List<String> more, Run run) {
    List<Column> needed =
        Stream.concat(design.inputs(data, run).stream(), more.stream()).map(data::column).toList();
    int[] rows =
        IntStream.range(0, data.rowCount())
            .filter(i -> needed.stream().noneMatch(column -> column.isMissing(i)))
            .toArray();
    if (rows.length == 0) {
      throw new InputException("None of the new rows has all the values that a prediction needs.");
    }
    if (rows.length < data.rowCount()) {
      run.warn(
          (data.rowCount() - rows.length)
              + " of the new rows have a missing value, and so no prediction.");
    }
    return rows;
  }

  private double[] less(ModelMatrix x, int row, double[] origin) {
    return IntStream.range(0, kept.length)
        .mapToDouble(j -> x.columns()[kept[j]][row] - origin[j])
        .toArray();
  }

  private double eta(double[] z, double offset) {
    return offset
        + IntStream.range(0, z.length).mapToDouble(j -> z[j] * coefficients[kept[j]]).sum();
  }

  private double variance(double[] q) {
    double sum = 0;
    for (int i = 0; i < q.length; i++) {
      for (int j = 0; j < q.length; j++) {
        sum += q[i] * vcov[i * q.length + j] * q[j];
      }
    }
    return Math.max(0, sum);
  }

  private static double reach(double level, Run run) {
    if (!(level > 0 && level < 1)) {
      throw new InputException("The level must lie between 0 and 1, and is " + level + ".");
    }
    return run.use(Family.class, "normal").of(0, 1).upperQuantile((1 - level) / 2);
  }

  @Override
  public Table predict(Table newdata, double level, Run run) {
    double reach = reach(level, run);
    int[] rows = complete(newdata, List.of(), run);
    ModelMatrix x = design.matrix(newdata.rows(rows), run);
    double[][] out = new double[4][newdata.rowCount()];
    Arrays.stream(out).forEach(column -> Arrays.fill(column, Double.NaN));
    for (int i = 0; i < rows.length; i++) {
      double[] z = less(x, i, reference);
      double risk = Math.exp(eta(z, x.offset()[i]));
      double se = Math.sqrt(variance(z));
      out[0][rows[i]] = risk;
      out[1][rows[i]] = risk * se;
      out[2][rows[i]] = risk * Math.exp(-reach * se);
      out[3][rows[i]] = risk * Math.exp(reach * se);
    }
    return Table.of(
        newdata.rowNumbers(),
        Column.of("prediction", out[0]),
        Column.of("se", out[1]),
        Column.of("lower", out[2]),
        Column.of("upper", out[3]));
  }

  @Override
  public PredictedSurvival curves(Table newdata, Optional<double[]> times, double level, Run run) {
    double reach = reach(level, run);
    int[] rows = complete(newdata, strata, run);
    Table table = newdata.rows(rows);
    ModelMatrix x = design.matrix(table, run);
    double[] numbers = newdata.rowNumbers().numbers();
    List<double[]> lines = new ArrayList<>();
    for (int i = 0; i < rows.length; i++) {
      int row = i;
      BaselineHazard baseline =
          baseline(
              strata.stream()
                  .map(column -> String.valueOf(table.column(column).label(row)))
                  .toList());
      double[] when = times.orElse(baseline.time());
      if ((long) when.length * rows.length > MOST_ROWS) {
        throw new InputException(
            "The curves would have more than "
                + MOST_ROWS
                + " points. Give a few --times, or fewer rows.");
      }
      double[] z = less(x, i, centres);
      double risk = Math.exp(eta(z, x.offset()[i]) - baseline.top());
      for (double time : when) {
        run.checkpoint();
        int at = baseline.place(time);
        double hazard = at < 0 ? 0 : baseline.hazard()[at];
        double se =
            at < 0
                ? 0
                : risk
                    * Math.sqrt(
                        baseline.variance()[at]
                            + variance(
                                IntStream.range(0, z.length)
                                    .mapToDouble(
                                        j -> hazard * z[j] - baseline.gradient()[at * z.length + j])
                                    .toArray()));
        double log = time <= baseline.end() ? -risk * hazard : Double.NaN;
        if (Double.isNaN(log)) {
          run.warn("Some times lie beyond the follow-up, where survival is unknown.");
        }
        lines.add(
            new double[] {
              numbers[rows[i]],
              time,
              Math.exp(log),
              Math.exp(log) * se,
              Math.exp(log - reach * se),
              Math.min(1, Math.exp(log + reach * se))
            });
      }
    }
    List<String> names = List.of("row", "time", "survival", "se", "lower", "upper");
    return new PredictedSurvival(
        Table.of(
            IntStream.range(0, names.size())
                .mapToObj(
                    c ->
                        Column.of(
                            names.get(c), lines.stream().mapToDouble(line -> line[c]).toArray()))
                .toList()));
  }
}
