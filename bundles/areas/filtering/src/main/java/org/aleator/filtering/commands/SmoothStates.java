package org.aleator.filtering.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.Selection;
import org.aleator.api.filtering.Series;
import org.aleator.api.filtering.StateSmoother;
import org.aleator.api.filtering.StateSpaceAnalyzer;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.filtering.reports.StateReport;
import org.osgi.service.component.annotations.Component;

/** The state at each step, given all the observations. */
@Component
@Command(
    name = "filtering:smooth",
    summary = "Estimate a hidden state at each step from all the observations",
    example = FilterStates.EXAMPLE,
    parts = {"rows", "last", "covariance"})
public final class SmoothStates implements Operation<SmoothStates.Options> {
  public record Options(
      SeriesOptions observed,
      StateSpaceOptions laws,
      @Option("The smoother: rts if the model is linear Gaussian, else backward-sampling")
          Selection<StateSmoother> method,
      BandOptions bands,
      @Option(SeriesOptions.TIME) Optional<String> time) {}

  @Override
  public StateReport run(Options options, Run run) {
    StateSpaceModel model = options.laws().compile(run);
    Series series = options.observed().series(model);
    StateSmoother smoother =
        options.method().orElse(model.isLinearGaussian() ? "rts" : "backward-sampling");
    return StateReport.of(
        run.use(StateSpaceAnalyzer.class)
            .smooth(model, series, smoother, options.bands().bands(), run),
        options.bands().level(),
        options.observed().data(),
        options.observed().timed(model, options.time()));
  }
}
