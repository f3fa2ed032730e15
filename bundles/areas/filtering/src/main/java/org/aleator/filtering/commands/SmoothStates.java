package org.aleator.filtering.commands;

import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.Selection;
import org.aleator.api.filtering.Series;
import org.aleator.api.filtering.StateSmoother;
import org.aleator.api.filtering.StateSpaceModel;
import org.osgi.service.component.annotations.Component;

/** The state at each step, given all the observations. */
@Component
@Command(
    name = "filtering:smooth",
    summary = "Estimate a hidden state at each step from all the observations",
    example = FilterStates.EXAMPLE)
public final class SmoothStates implements Operation<SmoothStates.Options> {
  public record Options(
      SeriesOptions observed,
      StateSpaceOptions laws,
      @Option("The smoother: rts if the model is linear Gaussian, else backward-sampling")
          Selection<StateSmoother> method,
      BandOptions bands) {}

  @Override
  public Object run(Options options, Run run) {
    StateSpaceModel model = options.laws().compile(run);
    Series series = options.observed().series(model);
    StateSmoother smoother =
        options.method().orElse(model.isLinearGaussian() ? "rts" : "backward-sampling");
    BeliefColumns tracks = new BeliefColumns(model.states(), options.bands(), series.length());
    return StateReport.of(
        tracks,
        options.bands(),
        false,
        () -> {
          StateSmoother.Smoothed smoothed =
              smoother.smooth(model, series, tracks.probabilities, run);
          smoothed.states().forEach(tracks::add);
          return smoothed.loglik();
        });
  }
}
