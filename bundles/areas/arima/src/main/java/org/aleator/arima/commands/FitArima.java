package org.aleator.arima.commands;

import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.filtering.ArimaFit;
import org.aleator.api.filtering.ArimaFitter;
import org.aleator.api.filtering.ArimaOrder;
import org.aleator.api.filtering.ArimaProblem;
import org.aleator.api.filtering.Forecast;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Verdict;
import org.osgi.service.component.annotations.Component;

/** ARIMA models, with forecasts. */
@Component
@Command(
    name = "filtering:arima",
    summary = "Fits an ARIMA model by exact likelihood, and forecasts",
    example = "--data examples/data/levels.csv --columns level --order '[1,0,1]' --steps 5",
    parts = {"rows", "estimates", "fitted", "candidates"})
public final class FitArima implements Operation<FitArima.Options> {
  public record Options(
      @Option("The table, with a row for each time, in order") Table data,
      @Option("The column of the series") Optional<String> columns,
      @Option("In place of that: the series and its regressors, as y ~ x; y ~ 0 has no mean")
          Optional<String> formula,
      @Option(
              "The autoregressive terms, differences and moving-average terms, as [p,d,q]; by default chosen by AICc")
          Optional<double[]> order,
      @Option("The same for the season") Optional<double[]> seasonal,
      @Option(
              value = "The length of a season",
              byDefault = "1",
              min = 1,
              usedWith = {"seasonal", "!order"})
          int period,
      @Option(
              "Whether time is a regressor; by default not, unless the choice of the orders finds it better")
          Optional<Boolean> drift,
      ForecastOptions ahead) {}

  /**
   * A fit, with any forecast. That is then the part rows, and the series's own rows are the part
   * fitted.
   */
  public record Answer(@Inline ArimaFit subject, @Inline Optional<Forecast> forecast)
      implements Presentation<ArimaFit>, Outcome, Tabulated, Illustrated {
    @Override
    public Verdict verdict() {
      return subject.verdict();
    }

    @Override
    public Tables tables() {
      Tables own = subject.tables();
      return forecast
          .map(ahead -> own.shown("rows", ahead.table()).detail("fitted", () -> own.get("rows")))
          .orElse(own);
    }

    @Override
    public Optional<Figure> figure() {
      return subject
          .figure()
          .map(
              own ->
                  Figure.stacked(
                      Stream.concat(forecast.flatMap(Forecast::figure).stream(), Stream.of(own))
                          .flatMap(figure -> figure.panels().stream())
                          .toList()));
    }
  }

  @Override
  public Answer run(Options options, Run run) {
    ArimaProblem problem =
        new ArimaProblem(
            model(options).withLevel(options.ahead().level()),
            options.order().map(ArimaOrder::of),
            options.seasonal().map(ArimaOrder::of),
            options.period(),
            options.drift());
    ArimaFit fit = run.use(ArimaFitter.class).fit(problem, run);
    return new Answer(
        fit, fit.verdict().isOk() ? options.ahead().forecast(fit.model(), run) : Optional.empty());
  }

  private static ModelSpecification model(Options options) {
    Table data = options.data();
    if (options.formula().isPresent()
        ? options.columns().isPresent()
        : options.columns().isEmpty() && data.names().size() != 1) {
      throw new InputException(
          "Name the series by --columns, or else by --formula with its regressors."
              + InputException.hint("", data.names()));
    }
    return options
        .formula()
        .map(text -> ModelSpecification.of(data, text))
        .orElseGet(
            () -> ArimaProblem.of(data, options.columns().orElse(data.names().get(0))).model());
  }
}
