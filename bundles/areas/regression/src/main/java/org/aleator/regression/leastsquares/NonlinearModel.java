package org.aleator.regression.leastsquares;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.Point;
import org.aleator.api.function.VectorFunction;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.regression.CoefficientTable;
import org.aleator.api.regression.CurveFitter;
import org.aleator.api.regression.Estimate;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.regression.NonlinearFit;
import org.aleator.api.result.Fields;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.ColumnSummaries;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.design.Recipe;
import org.aleator.regression.inference.RowFits;
import org.aleator.regression.inference.StoredFit;
import org.aleator.regression.inference.WaldInference;
import org.aleator.regression.linear.TriangularFactors;
import org.aleator.regression.links.PowerLinks;
import org.aleator.regression.nonlinear.Linearization;

/** Nonlinear least squares of a formula, with errors from its linearisation at the minimum. */
final class NonlinearModel {
  private NonlinearModel() {}

  static NonlinearFit fit(
      ModelSpecification model, Point start, Scope constants, CurveFitter method, Run run) {
    List<String> sides = ModelFrame.sides(model.formula());
    List<String> names = start.names();
    Formula right =
        run.use(Language.class).formula(sides.get(1), constants.with(model.data()), run);
    for (String name : right.variables()) {
      if (!names.contains(name)) {
        throw new InputException(
            "\""
                + name
                + "\" is neither a column nor a parameter. If it is a parameter, give it a value in --start."
                + InputException.hint(name, model.data().names()));
      }
    }
    List<String> columns = right.columns().stream().filter(name -> !names.contains(name)).toList();
    ModelFrame design =
        ModelFrame.of(model.data(), sides.get(0) + " ~ 1", model.weights(), columns, run);
    VectorFunction mean = right.in(constants.with(design.table())).vector(names);
    if (mean.size() != design.y().length) {
      throw new InputException(
          "The right side must give a value for each of the "
              + design.y().length
              + " rows, and gives "
              + mean.size()
              + ". Does it name a column?");
    }
    Residuals residuals =
        new Residuals(
            mean,
            design.problem().response(),
            Arrays.stream(design.weights()).map(Math::sqrt).toArray());
    Estimate estimate = method.fit(residuals, start.values(), run);
    double[] b = estimate.coefficients();
    Optional<Linearization> end = Linearization.at(residuals, b, run);
    double norm = end.map(Linearization::norm).orElse(Double.NaN);
    int df = design.used() - b.length;
    double sigma = df > 0 ? norm / Math.sqrt(df) : Double.NaN;
    WaldInference.warnIfExact(
        sigma / Math.sqrt(Vectors.sum(design.weights()) / design.used()), design, run);
    double[] fitted = new double[mean.size()];
    mean.value(b, fitted);
    Map<String, double[]> numbers = new HashMap<>();
    constants
        .constants()
        .forEach(
            (name, value) ->
                numbers.put(
                    name,
                    Fields.of(value instanceof Matrix matrix ? matrix.values() : value)
                        .numbers("value")));
    names.forEach(name -> numbers.put(name, new double[] {b[names.indexOf(name)]}));
    Recipe recipe = new Recipe(sides.get(1), columns, Map.of(), new LinkedHashMap<>());
    Scope fittedScope = constants.with(design.table().select(columns));
    for (int j = 0; j < b.length; j++) {
      fittedScope = fittedScope.with(names.get(j), b[j]);
    }
    new ColumnSummaries(fittedScope, recipe.bases(), true, run).rowWise(sides.get(1));
    StoredFit stored = StoredFit.of("nonlinear", recipe, PowerLinks.IDENTITY, numbers, run);
    CoefficientTable table =
        estimate.verdict().isOk()
            ? WaldInference.table(
                names,
                b,
                TriangularFactors.errors(
                    TriangularFactors.leading(end.orElseThrow().triangle()), sigma),
                df,
                model.level(),
                run)
            : CoefficientTable.of(names, b);
    return new NonlinearFit(
        table,
        WaldInference.defined(sigma),
        df,
        norm * norm,
        estimate.iterations(),
        RowFits.of(design, fitted, stored),
        estimate.verdict());
  }

  private record Residuals(VectorFunction mean, double[] y, double[] roots)
      implements VectorFunction {
    @Override
    public int size() {
      return y.length;
    }

    @Override
    public void value(double[] x, double[] out) {
      mean.value(x, out);
      Arrays.setAll(out, i -> roots[i] * (out[i] - y[i]));
    }

    @Override
    public void jacobian(double[] x, double[] jacobian) {
      mean.jacobian(x, jacobian);
      if (Double.isNaN(Vectors.sum(jacobian))) {
        // The exact form can be 0 times infinity where the model is smooth, as for x^b at x = 0.
        double[] differences = new double[jacobian.length];
        VectorFunction.of(y.length, mean::value).jacobian(x, differences);
        Arrays.setAll(jacobian, k -> Double.isNaN(jacobian[k]) ? differences[k] : jacobian[k]);
      }
      Arrays.setAll(jacobian, k -> roots[k / x.length] * jacobian[k]);
    }
  }
}
