package org.aleator.filtering.commands;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.Selection;
import org.aleator.api.filtering.Series;
import org.aleator.api.filtering.StateFilter;
import org.aleator.api.filtering.StateSpaceAnalyzer;
import org.aleator.api.filtering.StateSpaceFitter;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.Point;
import org.aleator.api.model.Language;
import org.aleator.filtering.reports.StateSpaceFitReport;
import org.osgi.service.component.annotations.Component;

/** Estimates of the constants that a model leaves open. */
@Component
@Command(
    name = "filtering:fit",
    summary = "Estimate the parameters of a state-space model",
    example =
        "--data examples/data/level.csv --initial 'x ~ normal(0, 10)' --transition 'x ~ normal(x_prev, q)' --observe 'y ~ normal(x, r)' --start q=1,r=1",
    parts = {"fields", "estimates", "draws", "parameters"})
public final class FitStateSpace implements Operation<FitStateSpace.Options> {
  public record Options(
      SeriesOptions observed,
      StateSpaceOptions laws,
      @Option("The parameters and where they begin, as q=1,r=2") Point start,
      @Option("Their least values, as q=0") Optional<Point> lower,
      @Option("Their greatest values") Optional<Point> upper,
      @Option("A parameter's prior, as 'q ~ exponential(1)'") List<String> prior,
      @Option("The method") StateSpaceFitter method,
      @Option(
              "The filter that gives the likelihood: square-root if the model is linear Gaussian, else particle")
          Selection<StateFilter> filter,
      @Option(value = "The level of the intervals", byDefault = "0.95", above = 0, below = 1)
          double level) {}

  @Override
  public StateSpaceFitReport run(Options options, Run run) {
    StateSpaceModel model = options.laws().compile(run);
    List<String> names = options.start().names();
    Series series = options.observed().series(model, names);
    List<MultivariateFunction> priors =
        options.prior().stream()
            .map(
                text ->
                    run.use(Language.class)
                        .statement(text, options.laws().let(), run)
                        .logDensity()
                        .function(names))
            .toList();
    StateSpaceAnalyzer.Estimation problem =
        new StateSpaceAnalyzer.Estimation(
            model, series, options.start(), options.lower(), options.upper(), priors);
    StateFilter filter = StateSpaceOptions.filter(options.filter(), model);
    return StateSpaceFitReport.of(
        run.use(StateSpaceAnalyzer.class).fit(problem, filter, options.method(), run),
        options.level(),
        run);
  }
}
