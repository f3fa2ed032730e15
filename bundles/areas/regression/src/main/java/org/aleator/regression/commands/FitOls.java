package org.aleator.regression.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.regression.LeastSquaresFit;
import org.aleator.api.regression.LeastSquaresRegression;
import org.aleator.api.regression.LinearFitter;
import org.aleator.api.regression.ModelSpecification;
import org.osgi.service.component.annotations.Component;

/** Ordinary, weighted and generalised least squares. */
@Component
@Command(
    name = "regression:ols",
    summary = "Fits a linear model by least squares",
    example = "--data examples/data/cars.csv --formula 'mpg ~ weight + power + origin'",
    parts = {"rows", "estimates", "anova", "covariance", "fitted"})
public final class FitOls implements Operation<FitOls.Options> {

  public record Options(
      FitOptions inputs,
      @Option("The weights: a column, or a formula of columns") Optional<String> weights,
      @Option("For GLS: the errors' covariance, up to a factor") Optional<Matrix> covariance,
      ErrorOptions errors,
      @Option(value = "The level of the intervals", byDefault = "0.95", above = 0, below = 1)
          double level,
      @Option("The factorisation") LinearFitter method) {}

  @Override
  public FitAnswer<LeastSquaresFit> run(Options options, Run run) {
    ModelSpecification model =
        options
            .inputs()
            .model(options.weights(), options.level())
            .withErrors(options.errors().errors());
    LeastSquaresRegression regression = run.use(LeastSquaresRegression.class);
    LeastSquaresFit fit =
        options
            .covariance()
            .map(covariance -> regression.generalized(model, covariance, options.method(), run))
            .orElseGet(() -> regression.linear(model, options.method(), run));
    return options.inputs().answer(fit, options.level(), run);
  }
}
