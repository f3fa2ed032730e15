package org.aleator.arima.commands;

import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.filtering.ArimaModel;
import org.aleator.api.filtering.Forecast;
import org.aleator.api.regression.FittedModel;
import org.aleator.api.result.Fields;
import org.osgi.service.component.annotations.Component;

/** Forecasts from a fit that was kept or saved. */
@Component
@Command(
    name = "filtering:forecast",
    summary = "Forecasts from a kept or saved ARIMA fit",
    example = "--fit examples/data/levels-arima-fit.json --steps 5",
    parts = {"rows"})
public final class ForecastArima implements Operation<ForecastArima.Options> {
  public record Options(
      @Option(
              value =
                  "An ARIMA fit: a result in the console, or the file that --out FILE.json wrote",
              positional = true)
          Fields fit,
      ForecastOptions ahead) {}

  @Override
  public Forecast run(Options options, Run run) {
    if (!(FittedModel.read(options.fit(), run) instanceof ArimaModel model)) {
      throw new InputException(
          "--fit must be a result of filtering:arima. For other fits there is regression:predict.");
    }
    return options
        .ahead()
        .forecast(model, run)
        .orElseThrow(
            () -> new InputException("Say how far to forecast, with --steps or --newdata."));
  }
}
