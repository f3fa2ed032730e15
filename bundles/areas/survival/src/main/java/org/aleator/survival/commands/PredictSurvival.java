package org.aleator.survival.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.regression.FittedModel;
import org.aleator.api.result.Fields;
import org.aleator.api.survival.CoxModel;
import org.aleator.api.survival.PredictedSurvival;
import org.osgi.service.component.annotations.Component;

/** Predicts curves from a fit that was kept or saved. */
@Component
@Command(
    name = "survival:predict",
    summary = "Predicts survival curves from a kept or saved Cox fit",
    example =
        "--fit examples/data/cars-cox-fit.json --newdata examples/data/cars.csv --times '[2,5]'",
    parts = {"curves"})
public final class PredictSurvival implements Operation<PredictSurvival.Options> {
  public record Options(
      @Option(
              value = "A Cox fit: a result in the console, or the file that --out FILE.json wrote",
              positional = true)
          Fields fit,
      @Option("The table to predict for") Table newdata,
      @Option("The times; by default every event's") Optional<double[]> times,
      @Option(value = "The level of the intervals", byDefault = "0.95", above = 0, below = 1)
          double level) {}

  @Override
  public PredictedSurvival run(Options options, Run run) {
    if (!(FittedModel.read(options.fit(), run) instanceof CoxModel model)) {
      throw new InputException(
          "--fit must be a result of survival:cox. For other fits there is regression:predict.");
    }
    return model.curves(options.newdata(), options.times(), options.level(), run);
  }
}
