package org.aleator.filtering.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.Selection;
import org.aleator.api.filtering.Series;
import org.aleator.api.filtering.StateFilter;
import org.aleator.api.filtering.StateSpaceAnalyzer;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.filtering.reports.StateReport;
import org.osgi.service.component.annotations.Component;

/** The state at each step, given the observations up to it. */
@Component
@Command(
    name = "filtering:filter",
    summary = "Estimate a hidden state at each step from the observations so far",
    example = FilterStates.EXAMPLE,
    parts = {"rows", "last", "covariance"})
public final class FilterStates implements Operation<FilterStates.Options> {
  static final String EXAMPLE =
      "--data examples/data/level.csv --initial 'x ~ normal(0, 10)' --transition 'x ~ normal(x_prev, 1)' --observe 'y ~ normal(x, 2)'";

  public record Options(
      SeriesOptions observed,
      StateSpaceOptions laws,
      @Option("The filter: square-root if the model is linear Gaussian, else particle")
          Selection<StateFilter> method,
      BandOptions bands,
      @Option(SeriesOptions.TIME) Optional<String> time) {}

  @Override
  public StateReport run(Options options, Run run) {
    StateSpaceModel model = options.laws().compile(run);
    Series series = options.observed().series(model);
    StateFilter filter = StateSpaceOptions.filter(options.method(), model);
    return StateReport.of(
        run.use(StateSpaceAnalyzer.class)
            .filter(model, series, filter, options.bands().bands(), run),
        options.bands().level(),
        options.observed().data(),
        options.observed().timed(model, options.time()));
  }
}
