package org.aleator.arima.commands;

import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.filtering.ArimaModel;
import org.aleator.api.filtering.Forecast;

/** The options that ask for a forecast. */
public record ForecastOptions(
    @Option(value = "How many steps to forecast", min = 1, max = 1_000_000) Optional<Integer> steps,
    @Option("For a model with regressors: their values, with a row for each step")
        Optional<Table> newdata,
    @Option(value = "The level of the intervals", byDefault = "0.95", above = 0, below = 1)
        double level) {
  Optional<Forecast> forecast(ArimaModel model, Run run) {
    if (newdata.isEmpty()) {
      return steps.map(count -> model.forecast(count, level, run));
    }
    int rows = newdata.get().rowCount();
    if (steps.orElse(rows) > rows) {
      throw new InputException(
          "--newdata has "
              + rows
              + " rows, and needs one for each of the "
              + steps.orElseThrow()
              + " --steps.");
    }
    return Optional.of(
        model.forecast(
            newdata.get().rows(IntStream.range(0, steps.orElse(rows)).toArray()), level, run));
  }
}
