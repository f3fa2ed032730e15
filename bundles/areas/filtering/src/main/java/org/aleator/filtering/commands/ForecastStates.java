package org.aleator.filtering.commands;

import java.util.Map;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.Selection;
import org.aleator.api.data.Table;
import org.aleator.api.filtering.BreakdownException;
import org.aleator.api.filtering.OnlineFilter;
import org.aleator.api.filtering.Series;
import org.aleator.api.filtering.StateFilter;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.osgi.service.component.annotations.Component;

/** Forecasts of the state and of the observations. */
@Component
@Command(
    name = "filtering:predict",
    summary = "Forecast the state and the observations",
    example = FilterStates.EXAMPLE + " --steps 3")
public final class ForecastStates implements Operation<ForecastStates.Options> {
  public record Options(
      SeriesOptions observed,
      StateSpaceOptions laws,
      @Option(value = "The steps ahead", byDefault = "10", min = 1, max = 10_000_000) int steps,
      @Option("The inputs of those steps, if the model has any") Optional<Table> future,
      @Option("The filter: square-root if the model is linear Gaussian, else particle")
          Selection<StateFilter> method,
      BandOptions bands) {}

  private record Forecast(
      int steps,
      double level,
      Map<String, Map<String, Object>> observations,
      Map<String, Map<String, Object>> states,
      @Detail Map<String, Object> table,
      Verdict verdict)
      implements Outcome {}

  @Override
  public Object run(Options options, Run run) {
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
    OnlineFilter filter = StateSpaceOptions.filter(options.method(), model).start(model, run);
    BeliefColumns states = new BeliefColumns(model.states(), options.bands(), options.steps());
    BeliefColumns observations =
        new BeliefColumns(model.observed(), options.bands(), options.steps());
    double[] nothing = model.observed().stream().mapToDouble(name -> Double.NaN).toArray();
    Verdict verdict = Verdict.OK;
    try {
      for (int t = 0; t < series.length(); t++) {
        filter.step(series.observations().row(t), series.inputs().row(t));
      }
      for (int t = 0; t < options.steps(); t++) {
        filter.step(nothing, future.row(t));
        states.add(filter.state(states.probabilities));
        observations.add(filter.observation(states.probabilities));
      }
    } catch (BreakdownException e) {
      verdict = Verdict.failed(String.valueOf(e.getMessage()));
    }
    Map<String, Object> table = observations.flat();
    table.putAll(states.flat());
    return new Forecast(
        observations.count(),
        options.bands().level(),
        observations.all(),
        states.all(),
        table,
        verdict);
  }
}
