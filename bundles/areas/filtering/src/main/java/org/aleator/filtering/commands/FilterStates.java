package org.aleator.filtering.commands;

import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.Selection;
import org.aleator.api.filtering.OnlineFilter;
import org.aleator.api.filtering.Series;
import org.aleator.api.filtering.StateFilter;
import org.aleator.api.filtering.StateSpaceModel;
import org.osgi.service.component.annotations.Component;

/** The state at each step, given the observations up to it. */
@Component
@Command(
    name = "filtering:filter",
    summary = "Estimate a hidden state at each step from the observations so far",
    example = FilterStates.EXAMPLE)
public final class FilterStates implements Operation<FilterStates.Options> {
  static final String EXAMPLE =
      "--data examples/data/level.csv --initial 'x ~ normal(0, 10)' --transition 'x ~ normal(x_prev, 1)' --observe 'y ~ normal(x, 2)'";

  public record Options(
      SeriesOptions observed,
      StateSpaceOptions laws,
      @Option("The filter: square-root if the model is linear Gaussian, else particle")
          Selection<StateFilter> method,
      BandOptions bands) {}

  @Override
  public Object run(Options options, Run run) {
    StateSpaceModel model = options.laws().compile(run);
    Series series = options.observed().series(model);
    OnlineFilter filter = StateSpaceOptions.filter(options.method(), model).start(model, run);
    BeliefColumns tracks = new BeliefColumns(model.states(), options.bands(), series.length());
    return StateReport.of(
        tracks,
        options.bands(),
        true,
        () -> {
          for (int t = 0; t < series.length(); t++) {
            filter.step(series.observations().row(t), series.inputs().row(t));
            tracks.add(filter.state(tracks.probabilities));
            if (t % 64 == 0) {
              run.progress(t / (double) series.length());
            }
          }
          return filter.loglik();
        });
  }
}
