package org.aleator.regression.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.Point;
import org.aleator.api.model.Scope;
import org.aleator.api.regression.CurveFitter;
import org.aleator.api.regression.LeastSquaresRegression;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.regression.NonlinearFit;
import org.osgi.service.component.annotations.Component;

/** Nonlinear least squares. */
@Component
@Command(
    name = "regression:nls",
    summary = "Fits a nonlinear model by least squares",
    example =
        "--data examples/data/cars.csv --formula 'mpg ~ a * exp(-b * weight)' --start a=40,b=0.1",
    parts = {"rows", "estimates", "fitted"})
public final class FitNls implements Operation<FitNls.Options> {

  public record Options(
      FitOptions inputs,
      @Option("The parameters, with where to begin") Point start,
      @Option("The weights: a column, or a formula of columns") Optional<String> weights,
      @Option("Constants for the formula") Scope let,
      @Option("The method") CurveFitter method,
      @Option(value = "The level of the intervals", byDefault = "0.95", above = 0, below = 1)
          double level) {}

  @Override
  public FitAnswer<NonlinearFit> run(Options options, Run run) {
    ModelSpecification model = options.inputs().model(options.weights(), options.level());
    NonlinearFit fit =
        run.use(LeastSquaresRegression.class)
            .nonlinear(model, options.start(), options.let(), options.method(), run);
    return options.inputs().answer(fit, options.level(), run);
  }
}
