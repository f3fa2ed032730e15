package org.aleator.regression.commands;

import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.regression.AdditiveFit;
import org.aleator.api.regression.NonparametricRegression;
import org.aleator.api.regression.Smoother;
import org.aleator.regression.design.EnumNames;
import org.aleator.regression.smooth.StandardSmoothing;
import org.osgi.service.component.annotations.Component;

/** Additive models. */
@Component
@Command(
    name = "regression:additive",
    summary = "Fits a sum of smooth functions",
    example =
        "--data examples/data/cars.csv --formula 'mpg ~ s(weight) + s(power) + origin' --df 4",
    parts = {"rows", "terms", "fitted"})
public final class FitAdditive implements Operation<FitAdditive.Options> {

  public record Options(
      FitOptions inputs,
      @Option(value = "How the equations are solved", byDefault = "backfitting")
          StandardSmoothing.Solver method,
      @Option(value = "The smoother of each term", byDefault = "spline") Smoother smoother,
      @Option(
              value = "The relative change that ends backfitting",
              byDefault = "1e-9",
              above = 0,
              usedWith = "method=backfitting")
          double tolerance,
      @Option(
              value = "The most sweeps",
              byDefault = "5000",
              min = 1,
              usedWith = "method=backfitting")
          int maxIterations) {}

  @Override
  public FitAnswer<AdditiveFit> run(Options options, Run run) {
    Stopping stopping =
        new Stopping(options.tolerance(), options.maxIterations(), Stopping.Rule.RELATIVE);
    AdditiveFit fit =
        run.use(NonparametricRegression.class)
            .additive(
                options.inputs().model(),
                options.smoother(),
                EnumNames.of(options.method()),
                stopping,
                run);
    return options.inputs().answer(fit, run);
  }
}
