package org.aleator.filtering.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.Selection;
import org.aleator.api.data.Table;
import org.aleator.api.filtering.Series;
import org.aleator.api.filtering.StateFilter;
import org.aleator.api.filtering.StateSpaceAnalyzer;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.linalg.Matrix;
import org.aleator.filtering.reports.ForecastReport;
import org.osgi.service.component.annotations.Component;

/** Forecasts of the state and of the observations. */
@Component
@Command(
    name = "filtering:predict",
    summary = "Forecast the state and the observations",
    example = FilterStates.EXAMPLE + " --steps 3",
    parts = {"rows", "observations", "states"})
public final class ForecastStates implements Operation<ForecastStates.Options> {
  public record Options(
      SeriesOptions observed,
      StateSpaceOptions laws,
      @Option(value = "The steps ahead", byDefault = "10", min = 1, max = 10_000_000) int steps,
      @Option("The inputs of those steps, if the model has any") Optional<Table> future,
      @Option("The filter: square-root if the model is linear Gaussian, else particle")
          Selection<StateFilter> method,
      BandOptions bands,
      @Option(SeriesOptions.TIME) Optional<String> time) {}

  @Override
  public ForecastReport run(Options options, Run run) {
    StateSpaceModel model = options.laws().compile(run);
    Series series = options.observed().series(model);
    if (!model.inputs().isEmpty() && options.future().isEmpty()) {
      throw new InputException(
          "A forecast needs the coming values of "
              + model.inputs()
              + ". Give them as a table with --future.");
    }
    Matrix future =
        SeriesOptions.inputs(options.future().orElse(Table.of()), model.inputs(), options.steps());
    StateFilter filter = StateSpaceOptions.filter(options.method(), model);
    return ForecastReport.of(
        run.use(StateSpaceAnalyzer.class)
            .forecast(model, series, future, filter, options.bands().bands(), run),
        options.bands().level(),
        options.observed().timed(model, options.time()));
  }
}
