package org.aleator.regression.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Named;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.model.Scope;
import org.aleator.api.regression.AlgorithmChoice;
import org.aleator.api.regression.Curve;
import org.aleator.api.regression.FittedModel;
import org.aleator.api.regression.Link;
import org.aleator.api.regression.ModelMatrix;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Unlisted;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.ColumnSummaries;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.design.ModelMatrices;
import org.aleator.regression.design.Recipe;
import org.aleator.regression.linear.TriangularFactors;
import org.aleator.regression.links.PowerLinks;

/**
 * What a fit needs to predict, as plain data.
 *
 * @param format the version of this form
 * @param kind linear, least-squares (which has prediction intervals), nonlinear or additive
 * @param design how to make the columns
 * @param link the name of the link of a linear fit
 * @param linkOptions its options, if it has any
 * @param numbers the coefficients, parameters or curves
 * @param origin what else is needed to fit it again
 * @param function the link
 * @param predictor predicts for one row
 */
public record StoredFit(
    int format,
    String kind,
    Recipe design,
    String link,
    Optional<Fields> linkOptions,
    Map<String, double[]> numbers,
    @Inline Origin origin,
    @Unlisted Link function,
    @Unlisted ToDoubleFunction<Map<String, ?>> predictor)
    implements FittedModel {
  private static final int FORMAT = 1;
  private static final List<String> COLUMNS =
      List.of("prediction", "se", "lower", "upper", "prediction_lower", "prediction_upper");

  /**
   * How a linear or generalised linear fit was made. A family is kept by name, so that a fit does
   * not hold on to a plugin.
   *
   * @param group the column of the clusters
   * @param shape the name of the family's shape, if that was estimated
   */
  public record Origin(
      Optional<String> weights,
      Optional<String> group,
      Optional<String> family,
      Optional<Fields> familyOptions,
      Optional<String> shape) {
    /** For a fit without a family. */
    public static Origin of(Optional<String> weights, Optional<String> group) {
      return new Origin(weights, group, Optional.empty(), Optional.empty(), Optional.empty());
    }
  }

  /** A fit of this kind, in the current format. */
  public static StoredFit of(
      String kind,
      Recipe design,
      Named<Link> link,
      Map<String, double[]> numbers,
      Origin origin,
      Run run) {
    return new StoredFit(
        FORMAT,
        kind,
        design,
        link.name(),
        AlgorithmChoice.optionsOf(link.algorithm()),
        new TreeMap<>(numbers),
        origin,
        link.algorithm(),
        RowPredictors.of(kind, design, link.algorithm(), numbers, run));
  }

  /** One that cannot be examined or fitted again. */
  public static StoredFit of(
      String kind, Recipe design, Named<Link> link, Map<String, double[]> numbers, Run run) {
    return of(kind, design, link, numbers, Origin.of(Optional.empty(), Optional.empty()), run);
  }

  /** A constant, and a curve for each column but the intercept. */
  public static StoredFit additive(
      ModelFrame design, double constant, List<Curve> curves, Run run) {
    Map<String, double[]> numbers = new HashMap<>(Map.of("constant", new double[] {constant}));
    for (int j = 0; j < curves.size(); j++) {
      numbers.put("knots" + j, curves.get(j).knots());
      numbers.put("values" + j, curves.get(j).values());
      numbers.put("slopes" + j, curves.get(j).slopes());
    }
    return of("additive", design.recipe(), PowerLinks.IDENTITY, numbers, run);
  }

  /** From the field model of a result. */
  static StoredFit read(Fields model, Run run) {
    Recipe.require(model.number("format") >= FORMAT, "its format");
    if (model.number("format") != FORMAT) {
      throw new InputException(
          "That fit has the format " + model.get("format") + ", which needs a later release.");
    }
    if (!(model.get("design") instanceof Fields design)) {
      throw new InputException("The stored fit lacks its design.");
    }
    return of(
            String.valueOf(model.get("kind")),
            Recipe.read(design),
            algorithm(Link.class, model, "link", run),
            Recipe.arrays(model, "numbers"),
            new Origin(
                text(model, "weights"),
                text(model, "group"),
                text(model, "family"),
                Optional.ofNullable(model.asMap().get("family_options")).map(Fields::of),
                text(model, "shape")),
            run)
        .checked();
  }

  /** The family or link that a field of a saved model names. */
  public static <K> Named<K> algorithm(Class<K> kind, Fields model, String field, Run run) {
    AlgorithmChoice<K> saved = AlgorithmChoice.saved(model, field);
    if (!run.has(kind, saved.name())) {
      throw new InputException(
          "That fit has the unknown "
              + field
              + " \""
              + saved.name()
              + "\". Install the plugin that provides it.");
    }
    return saved.resolve(kind, run);
  }

  private static Optional<String> text(Fields model, String name) {
    return Optional.ofNullable(model.asMap().get(name)).map(String::valueOf);
  }

  /** Returns this, unless an edit has left numbers that no fit has. */
  private StoredFit checked() {
    Recipe.require(
        List.of("linear", "least-squares", "nonlinear", "additive").contains(kind), "its kind");
    if (kind.equals("nonlinear") || kind.equals("additive")) {
      numbers.forEach(
          (name, all) -> Recipe.require(Arrays.stream(all).noneMatch(Double::isNaN), name));
      return this;
    }
    long kept = Arrays.stream(get("coefficients")).filter(b -> !Double.isNaN(b)).count();
    Recipe.require(
        kept > 0 && Arrays.stream(get("coefficients")).noneMatch(Double::isInfinite),
        "the coefficients");
    if (numbers.containsKey("r")) {
      double[] r = get("r");
      Recipe.require(
          r.length == kept * kept
              && Arrays.stream(r).allMatch(Double::isFinite)
              && IntStream.range(0, (int) kept).allMatch(j -> r[j * ((int) kept + 1)] != 0),
          "the covariance");
      Recipe.require(
          !numbers.containsKey("meat") || get("meat").length == r.length, "the covariance");
      double[] error = get("error");
      Recipe.require(
          error.length == 2 && (error[1] == 0 || (error[1] >= 1 && error[0] >= 0)), "the error");
    }
    return this;
  }

  /** The numbers of this name. */
  public double[] get(String name) {
    return Optional.ofNullable(numbers.get(name))
        .orElseThrow(() -> new InputException("The stored fit lacks \"" + name + "\"."));
  }

  @Override
  public double predict(Map<String, ?> row) {
    return predictor.applyAsDouble(row);
  }

  @Override
  public Table predict(Table data, double level, Run run) {
    if (!(level > 0 && level < 1)) {
      throw new InputException("The level must lie between 0 and 1, and is " + level + ".");
    }
    List<Column> needed =
        (kind.equals("nonlinear") ? design.dot() : ModelMatrices.needs(design, data, run))
            .stream().map(data::column).toList();
    int[] rows =
        IntStream.range(0, data.rowCount())
            .filter(i -> needed.stream().noneMatch(column -> column.isMissing(i)))
            .toArray();
    if (rows.length < data.rowCount()) {
      run.warn(
          (data.rowCount() - rows.length)
              + " of the new rows have a missing value, and so no prediction.");
    }
    if (rows.length == 0) {
      return predictions(List.of(new double[0]), rows, data);
    }
    Table table = data.rows(rows);
    List<double[]> fields =
        switch (kind) {
          case "nonlinear" -> List.of(nonlinearMean(table, run));
          case "additive" -> List.of(additiveMean(ModelMatrices.of(design, table, run), run));
          default -> linearMean(ModelMatrices.of(design, table, run), level, run);
        };
    return predictions(fields, rows, data);
  }

  /** From the first few of the columns, which have a value for each of these rows. */
  private static Table predictions(List<double[]> fields, int[] rows, Table data) {
    List<Column> columns = new ArrayList<>(List.of(data.rowNumbers()));
    for (int k = 0; k < fields.size(); k++) {
      columns.add(
          Column.of(
              COLUMNS.get(k),
              DesignColumns.scatter(fields.get(k), rows, data.rowCount(), Double.NaN)));
    }
    return Table.of(columns);
  }

  private double[] nonlinearMean(Table table, Run run) {
    Scope scope = RowPredictors.constants(numbers).with(table.select(design.dot()));
    double[] values =
        new ColumnSummaries(scope, new HashMap<>(design.bases()), false, run)
            .evaluate(design.formula());
    if (values.length != 1 && values.length != table.rowCount()) {
      throw new InputException(
          "The fit's formula gives "
              + values.length
              + " values for "
              + table.rowCount()
              + " new rows.");
    }
    return DesignColumns.tabulate(table.rowCount(), i -> values[values.length == 1 ? 0 : i]);
  }

  private double[] additiveMean(ModelMatrix x, Run run) {
    Recipe.require(
        get("constant").length == 1 && !numbers.containsKey("knots" + x.slopes().length),
        "the terms");
    double[] sum = DesignColumns.filled(x.offset().length, get("constant")[0]);
    double[][] columns = x.slopes();
    for (int j = 0; j < columns.length; j++) {
      Curve curve = new Curve(get("knots" + j), get("values" + j), get("slopes" + j));
      int knots = curve.knots().length;
      Recipe.require(
          Recipe.areKnots(curve.knots())
              && curve.values().length == knots
              && (curve.slopes().length == 0 || curve.slopes().length == knots),
          x.slopeNames().get(j));
      run.checkpoint();
      for (int i = 0; i < sum.length; i++) {
        sum[i] += curve.at(columns[j][i]);
        if (columns[j][i] < curve.knots()[0]
            || columns[j][i] > curve.knots()[curve.knots().length - 1]) {
          run.warn(
              "Some new values of "
                  + x.names().get(j + x.first())
                  + " lie beyond the data, where the curve goes on as a straight line.");
        }
      }
    }
    return sum;
  }

  private List<double[]> linearMean(ModelMatrix x, double level, Run run) {
    double[] b = get("coefficients");

    int n = x.offset().length;
    double[][] kept =
        IntStream.range(0, b.length)
            .filter(j -> !Double.isNaN(b[j]))
            .mapToObj(j -> x.columns()[j])
            .toArray(double[][]::new);
    if (kept.length < b.length) {
      run.warn(
          "Some columns were not estimable, so a prediction holds only where they are the same combination of the others.");
    }
    double[] eta = Vectors.plus(x.offset(), 1, DesignColumns.times(x.columns(), b, n, run));

    double[] mean = Arrays.stream(eta).map(function::mean).toArray();
    if (Arrays.stream(mean).anyMatch(Double::isNaN)) {
      run.warn("Some new rows lie outside the domain of the link, and so have no prediction.");
    }
    if (!numbers.containsKey("r") || !(get("error")[1] > 0)) {
      return List.of(mean);
    }
    boolean robust = numbers.containsKey("meat");
    double sigma = robust ? 1 : get("error")[0];
    double q = WaldInference.reference(get("error")[1], run).upperQuantile((1 - level) / 2);
    Matrix r = Matrix.wrap(kept.length, kept.length, get("r"));
    double[] h =
        robust
            ? new Sandwich(r, Matrix.wrap(kept.length, kept.length, get("meat")), Optional.empty())
                .variances(kept, n)
            : TriangularFactors.leverage(r, kept, DesignColumns.filled(n, 1), run);
    double[] reach =
        DesignColumns.tabulate(
            n, i -> sigma * Math.sqrt(h[i]) * Math.signum(function.slope(eta[i], mean[i])));
    List<double[]> fields =
        new ArrayList<>(
            List.of(
                mean, DesignColumns.tabulate(n, i -> reach[i] * function.slope(eta[i], mean[i]))));
    for (double side : new double[] {-q, q}) {
      double[] end = Vectors.plus(eta, side, reach);
      fields.add(DesignColumns.tabulate(n, i -> function.meanTowards(eta[i], end[i])));
    }
    for (double side : kind.equals("least-squares") ? new double[] {-q, q} : new double[0]) {
      fields.add(DesignColumns.tabulate(n, i -> eta[i] + side * sigma * Math.sqrt(1 + h[i])));
    }
    return fields;
  }
}
