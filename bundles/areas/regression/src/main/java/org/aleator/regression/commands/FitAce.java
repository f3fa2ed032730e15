package org.aleator.regression.commands;

import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.regression.AceFit;
import org.aleator.api.regression.NonparametricRegression;
import org.aleator.api.regression.Smoother;
import org.osgi.service.component.annotations.Component;

/** Alternating conditional expectations (Breiman and Friedman, 1985). */
@Component
@Command(
    name = "regression:ace",
    summary = "Finds the transformations with maximal correlation",
    example = "--data examples/data/cars.csv --formula 'mpg ~ weight + power'",
    parts = {"rows", "fitted"})
public final class FitAce implements Operation<FitAce.Options> {

  public record Options(
      FitOptions inputs,
      @Option(value = "The smoother", byDefault = "loess") Smoother smoother,
      @Option(value = "The change that ends the iteration", byDefault = "1e-7", above = 0)
          double tolerance,
      @Option(value = "The most iterations", byDefault = "5000", min = 1) int maxIterations) {}

  @Override
  public FitAnswer<AceFit> run(Options options, Run run) {
    AceFit fit =
        run.use(NonparametricRegression.class)
            .ace(
                options.inputs().model(),
                options.smoother(),
                Stopping.of(options.tolerance(), options.maxIterations()),
                run);
    return options.inputs().answer(fit, run);
  }
}
