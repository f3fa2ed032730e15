package org.aleator.api.facade;

import java.io.InputStream;
import java.io.OutputStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.filtering.ArimaFit;
import org.aleator.api.filtering.ArimaModel;
import org.aleator.api.filtering.Forecast;

/**
 * An ARIMA model that is yet to meet its series, as {@code filtering:arima} fits it. Without an
 * order, it is chosen.
 */
public final class Arima extends Request<Arima> {
  Arima(Call call) {
    super(call, Arima::new);
  }

  /** With so many autoregressive terms, differences and moving-average terms. */
  public Arima order(int p, int d, int q) {
    return option("order", new double[] {p, d, q});
  }

  /** With these orders for a season of this length. */
  public Arima seasonal(int p, int d, int q, int period) {
    return option("seasonal", new double[] {p, d, q}).period(period);
  }

  /** With a season of this length, whose orders are chosen with the others. */
  public Arima period(int length) {
    return option("period", length);
  }

  /** The fit of a series, in which NaN is a gap. */
  public ArimaFit fit(double... series) {
    return call.with("data", Table.of(Column.of("y", series.clone())))
        .answer("filtering:arima", ArimaFit.class);
  }

  /** The fit of a formula such as {@code "y ~ 1"} or {@code "y ~ price"}. */
  public ArimaFit fit(Table data, String formula) {
    return call.with("data", data)
        .with("formula", formula)
        .answer("filtering:arima", ArimaFit.class);
  }

  /** The forecast of a fit's {@code model()}, with intervals at this level. */
  public Forecast forecast(ArimaModel model, int steps, double level) {
    return call.run(run -> model.forecast(steps, level, run));
  }

  /** The same for a model with regressors, given a row of them for each step. */
  public Forecast forecast(ArimaModel model, Table future, double level) {
    return call.run(run -> model.forecast(future, level, run));
  }

  /** The fit as JSON, which {@link #load} and {@code filtering:forecast} read. */
  public String save(ArimaFit fit) {
    return SavedFits.text(call, fit);
  }

  /** Writes the fit as JSON, and leaves the stream open. */
  public void save(ArimaFit fit, OutputStream out) {
    SavedFits.write(call, fit, out);
  }

  /** The model of the fit that {@link #save} or the command's {@code --out} wrote. */
  public ArimaModel load(String saved) {
    return load(SavedFits.stream(saved));
  }

  /** Reads a fit to the end of the stream, and leaves it open. */
  public ArimaModel load(InputStream in) {
    return SavedFits.model(call, in, ArimaModel.class, "an ARIMA fit");
  }
}
