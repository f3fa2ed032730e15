package org.aleator.filtering.commands;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.Selection;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.filtering.BreakdownException;
import org.aleator.api.filtering.OnlineFilter;
import org.aleator.api.filtering.Series;
import org.aleator.api.filtering.StateFilter;
import org.aleator.api.filtering.StateSpaceFitter;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.Point;
import org.aleator.api.model.Language;
import org.osgi.service.component.annotations.Component;

/**
 * Estimates of the constants that a model leaves open. To the filter they are inputs, so the model
 * is compiled once.
 */
@Component
@Command(
    name = "filtering:fit",
    summary = "Estimate the parameters of a state-space model",
    example =
        "--data examples/data/level.csv --initial 'x ~ normal(0, 10)' --transition 'x ~ normal(x_prev, q)' --observe 'y ~ normal(x, r)' --start q=1,r=1")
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
          Selection<StateFilter> filter) {}

  @Override
  public Object run(Options options, Run run) {
    StateSpaceModel model = options.laws().compile(run);
    List<String> names = options.start().names();
    Table data = options.observed().data();
    for (String name : names) {
      if (!model.inputs().contains(name)) {
        throw new InputException(
            "--start names "
                + name
                + ", which the model does not leave open."
                + InputException.hint(name, model.inputs()));
      }
      data = data.with(Column.of(name, new double[data.rowCount()]));
    }
    Series series = new SeriesOptions(data, options.observed().columns()).series(model);
    StateFilter method = StateSpaceOptions.filter(options.filter(), model);
    int[] places = names.stream().mapToInt(model.inputs()::indexOf).toArray();
    ToDoubleBiFunction<double[], Run> likelihood =
        (theta, own) -> {
          OnlineFilter filter = method.start(model, own);
          for (int t = 0; t < series.length(); t++) {
            double[] inputs = series.inputs().row(t);
            for (int i = 0; i < places.length; i++) {
              inputs[places[i]] = theta[i];
            }
            filter.step(series.observations().row(t), inputs);
          }
          return filter.loglik();
        };
    Predicate<double[]> allowed = bounds(options);
    try {
      run.nested(own -> likelihood.applyAsDouble(options.start().values(), own), warning -> {});
    } catch (BreakdownException e) {
      throw new InputException("There is no likelihood at --start. " + e.getMessage(), e);
    }
    return options
        .method()
        .fit(
            new StateSpaceFitter.Problem(
                (theta, own) -> {
                  try {
                    return allowed.test(theta)
                        ? likelihood.applyAsDouble(theta, own)
                        : Double.NEGATIVE_INFINITY;
                  } catch (BreakdownException | InputException invalid) {
                    return Double.NEGATIVE_INFINITY;
                  }
                },
                options.start(),
                prior(options, run)),
            run);
  }

  private static Predicate<double[]> bounds(Options options) {
    double[] lower = side(options.start(), options.lower(), Double.NEGATIVE_INFINITY);
    double[] upper = side(options.start(), options.upper(), Double.POSITIVE_INFINITY);
    Predicate<double[]> allowed =
        theta ->
            IntStream.range(0, theta.length)
                .allMatch(i -> lower[i] <= theta[i] && theta[i] <= upper[i]);
    if (!allowed.test(options.start().values())) {
      throw new InputException("--start must lie between --lower and --upper.");
    }
    return allowed;
  }

  private static double[] side(Point start, Optional<Point> given, double otherwise) {
    given.ifPresent(point -> point.names().forEach(start::get));
    return start.names().stream()
        .mapToDouble(
            name ->
                given
                    .filter(point -> point.names().contains(name))
                    .map(point -> point.get(name))
                    .orElse(otherwise))
        .toArray();
  }

  private static Optional<MultivariateFunction> prior(Options options, Run run) {
    List<MultivariateFunction> terms =
        options.prior().stream()
            .map(
                text ->
                    run.use(Language.class)
                        .statement(text, options.laws().let(), run)
                        .logDensity()
                        .function(options.start().names()))
            .toList();
    return terms.isEmpty()
        ? Optional.empty()
        : Optional.of(theta -> terms.stream().mapToDouble(term -> term.value(theta)).sum());
  }
}
