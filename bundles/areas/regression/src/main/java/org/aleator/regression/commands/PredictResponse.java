package org.aleator.regression.commands;

import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.regression.FittedModel;
import org.aleator.api.result.Fields;
import org.osgi.service.component.annotations.Component;

/** Predicts from a fit that was kept or saved. */
@Component
@Command(
    name = "regression:predict",
    summary = "Predicts from a kept or saved fit",
    example = "--fit examples/data/cars-fit.json --newdata examples/data/cars.csv",
    parts = {"rows"})
public final class PredictResponse implements Operation<PredictResponse.Options> {

  public record Options(
      @Option(
              value = "A fit: a result in the console, or the file that --out FILE.json wrote",
              positional = true)
          Fields fit,
      @Option("The table to predict for") Table newdata,
      @Option(value = "The level of the intervals", byDefault = "0.95", above = 0, below = 1)
          double level) {}

  @Override
  public PredictedRows run(Options options, Run run) {
    Table rows =
        FittedModel.read(options.fit(), run).predict(options.newdata(), options.level(), run);
    if (options.level() != 0.95 && rows.find("lower").isEmpty()) {
      run.warn("--level has no effect here, since this fit's predictions have no intervals.");
    }
    return new PredictedRows(rows);
  }
}
