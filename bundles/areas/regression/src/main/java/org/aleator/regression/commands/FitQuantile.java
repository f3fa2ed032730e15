package org.aleator.regression.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.regression.QuantileFit;
import org.aleator.api.regression.RobustRegression;
import org.osgi.service.component.annotations.Component;

/** Quantile regression. */
@Component
@Command(
    name = "regression:quantile",
    summary = "Fits a conditional quantile",
    example = "--data examples/data/cars.csv --formula 'mpg ~ weight' --tau 0.9",
    parts = {"rows", "estimates", "fitted"})
public final class FitQuantile implements Operation<FitQuantile.Options> {

  public record Options(
      FitOptions inputs,
      @Option(
              value = "The quantile; 0 and 1 give the lower and upper envelopes",
              byDefault = "0.5",
              min = 0,
              max = 1)
          double tau,
      @Option("The weights: a column, or a formula of columns") Optional<String> weights,
      @Option(
              value = "The level of the intervals",
              byDefault = "0.95",
              above = 0,
              below = 1,
              usedWith = "tau!=0|1")
          double level) {}

  @Override
  public FitAnswer<QuantileFit> run(Options options, Run run) {
    ModelSpecification model = options.inputs().model(options.weights(), options.level());
    QuantileFit fit = run.use(RobustRegression.class).quantile(model, options.tau(), run);
    return options.inputs().answer(fit, options.level(), run);
  }
}
