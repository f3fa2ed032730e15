package org.aleator.regression.commands;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.Point;
import org.aleator.api.function.VectorFunction;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.regression.CurveFitter;
import org.aleator.api.regression.Estimate;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.design.Recipe;
import org.aleator.regression.linear.TriangularFactors;
import org.aleator.regression.nonlinear.Linearization;
import org.aleator.regression.reweighted.Link;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Nonlinear least squares. */
@Component
@Command(
    name = "regression:nls",
    summary = "Fits a nonlinear model by least squares",
    example =
        "--data examples/data/cars.csv --formula 'mpg ~ a * exp(-b * weight)' --start a=40,b=0.1")
public final class Nls implements Operation<Nls.Options> {
  public record Options(
      Inputs inputs,
      @Option("The parameters, with where to begin") Point start,
      @Option("The weights: a column, or a formula of columns") Optional<String> weights,
      @Option("Constants for the formula") Scope let,
      @Option("The method") CurveFitter method) {}

  /** The fit. */
  public record Answer(
      @Inline Coefficients coefficients,
      @Nullable Double sigma,
      int df,
      double rss,
      int iterations,
      @Inline Fitted fit,
      Verdict verdict)
      implements Outcome {}

  @Override
  public Answer run(Options options, Run run) {
    Inputs inputs = options.inputs();
    List<String> sides = ModelFrame.sides(inputs.formula());
    List<String> names = options.start().names();
    Formula right =
        run.use(Language.class).formula(sides.get(1), options.let().with(inputs.data()), run);
    for (String name : right.variables()) {
      if (!names.contains(name)) {
        throw new InputException(
            "\""
                + name
                + "\" is neither a column nor a parameter. If it is a parameter, give it a value in --start."
                + InputException.hint(name, inputs.data().names()));
      }
    }
    List<String> columns = right.columns().stream().filter(name -> !names.contains(name)).toList();
    ModelFrame design =
        ModelFrame.of(inputs.data(), sides.get(0) + " ~ 1", options.weights(), columns, run);
    VectorFunction mean = right.in(options.let().with(design.table())).vector(names);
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
    Estimate estimate = options.method().fit(residuals, options.start().values(), run);
    double[] b = estimate.coefficients();
    Optional<Linearization> end = Linearization.at(residuals, b, run);
    double norm = end.map(Linearization::norm).orElse(Double.NaN);
    int df = design.used() - b.length;
    double sigma = df > 0 ? norm / Math.sqrt(df) : Double.NaN;
    double[] fitted = new double[mean.size()];
    mean.value(b, fitted);
    Map<String, double[]> numbers = new HashMap<>();
    options
        .let()
        .constants()
        .forEach(
            (name, value) ->
                numbers.put(
                    name,
                    Fields.of(value instanceof Matrix matrix ? matrix.values() : value)
                        .numbers("value")));
    names.forEach(name -> numbers.put(name, new double[] {b[names.indexOf(name)]}));
    StoredFit model =
        StoredFit.of(
            "nonlinear",
            new Recipe(sides.get(1), columns, Map.of(), Map.of()),
            Link.IDENTITY,
            numbers);
    Coefficients table =
        estimate.verdict().isOk()
            ? Coefficients.of(
                names,
                b,
                TriangularFactors.errors(
                    TriangularFactors.leading(end.orElseThrow().triangle()), sigma),
                df,
                run)
            : Coefficients.of(names, b);
    return new Answer(
        table,
        Coefficients.defined(sigma),
        df,
        norm * norm,
        estimate.iterations(),
        Fitted.of(inputs, design, fitted, model, run),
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
