package org.aleator.regression.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.regression.LeastSquaresRegression;
import org.aleator.api.regression.PathFit;
import org.aleator.api.regression.PathMethod;
import org.osgi.service.component.annotations.Component;

/** Paths from the empty model to least squares. */
@Component
@Command(
    name = "regression:path",
    summary = "Traces the coefficients from zero to least squares",
    example = "--data examples/data/cars.csv --formula 'mpg ~ weight + power + origin'",
    parts = {"rows", "estimates", "actions", "path", "fitted"})
public final class TracePath implements Operation<TracePath.Options> {

  public record Options(
      FitOptions inputs,
      @Option(value = "Whether to scale the columns to variance 1", byDefault = "true")
          boolean standardize,
      @Option(value = "The step whose fit is reported; by default the last", min = 0)
          Optional<Integer> at,
      @Option("The method") PathMethod method) {}

  @Override
  public FitAnswer<PathFit> run(Options options, Run run) {
    PathFit fit =
        run.use(LeastSquaresRegression.class)
            .path(
                options.inputs().model(),
                options.standardize(),
                options.at(),
                options.method(),
                run);
    return options.inputs().answer(fit, run);
  }
}
