package org.aleator.arima.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.filtering.ArimaModel;
import org.aleator.api.filtering.Forecast;
import org.aleator.api.filtering.InnovationsFilter;
import org.aleator.api.regression.DesignRecipe;
import org.aleator.api.regression.ModelMatrix;
import org.aleator.api.variates.Family;
import org.aleator.arima.process.ArmaProcess;

/**
 * What an ARIMA fit needs to forecast, as plain data.
 *
 * @param regression a coefficient for each column of the design, the intercept first
 * @param drift the coefficient of time, which counts from 1
 * @param ar the autoregression, with its seasonal factor multiplied in
 * @param ma the moving average, likewise
 * @param differences the polynomial of the differences
 * @param errors the series less its regression
 * @param next the forecast of the next error, with the drift
 */
record StoredArima(
    int format,
    String kind,
    String name,
    DesignRecipe design,
    double[] regression,
    double drift,
    double[] ar,
    double[] ma,
    double[] differences,
    double sigma,
    double[] series,
    double[] errors,
    double next)
    implements ArimaModel {
  static final int FORMAT = 1;
  private static final int MOST_STEPS = 1_000_000;

  static StoredArima of(SeriesFrame frame, ArimaEstimate estimate, Run run) {
    double[] b = estimate.regression();
    double[] errors = frame.y().clone();
    List<double[]> columns = estimate.mean().columns(frame);
    IntStream.range(0, b.length)
        .forEach(j -> ArimaLikelihood.addTimes(-b[j], columns.get(j), errors));
    double[] series = frame.y().clone();
    ArimaLikelihood.addTimes(1, frame.offset(), series);
    int own = b.length - frame.slopes().length;
    double[] regression =
        DoubleStream.concat(
                DoubleStream.of(estimate.mean().intercept() ? b[0] : 0),
                Arrays.stream(b, own, b.length))
            .toArray();
    double drift = estimate.mean().drift() ? b[own - 1] : 0;
    ArmaProcess process = estimate.structure().process(estimate.coefficients());
    double[] differences = estimate.structure().differences();
    InnovationsFilter.Predictions ahead = filter(process, differences, errors, 1, run);
    int n = errors.length;
    return new StoredArima(
        FORMAT,
        "arima",
        frame.name(),
        frame.design().recipe(),
        regression,
        drift,
        process.ar(),
        process.ma(),
        differences,
        estimate.sigma(),
        series,
        errors,
        Double.isFinite(ahead.variances()[n]) ? ahead.means()[0][n] + drift * (n + 1) : Double.NaN);
  }

  /** The predictions of the errors, and of so many more. */
  InnovationsFilter.Predictions filter(int steps, Run run) {
    return filter(new ArmaProcess(ar, ma), differences, errors, steps, run);
  }

  private static InnovationsFilter.Predictions filter(
      ArmaProcess process, double[] differences, double[] errors, int steps, Run run) {
    double[] padded = Arrays.copyOf(errors, errors.length + steps);
    Arrays.fill(padded, errors.length, padded.length, Double.NaN);
    return run.use(InnovationsFilter.class)
        .filter(
            process.stateSpace(differences).orElseThrow(ArimaReader::damaged),
            new double[][] {padded},
            run);
  }

  @Override
  public double predict(Map<String, ?> row) {
    return design.linearPredictor(row, regression) + next;
  }

  @Override
  public Table predict(Table newdata, double level, Run run) {
    return forecast(newdata, level, run).table().with(newdata.rowNumbers());
  }

  @Override
  public Forecast forecast(Table future, double level, Run run) {
    int steps = future.rowCount();
    if (!(level > 0 && level < 1) || steps < 1 || steps > MOST_STEPS) {
      throw new InputException(
          "A forecast needs a level between 0 and 1, and from 1 to " + MOST_STEPS + " steps.");
    }
    ModelMatrix x;
    try {
      x = design.matrix(future, run);
    } catch (InputException e) {
      throw new InputException(
          "A forecast needs the regressors' values at every step, as the rows of --newdata. "
              + e.getMessage(),
          e);
    }
    double[] mean = x.offset().clone();
    IntStream.range(0, regression.length)
        .forEach(j -> ArimaLikelihood.addTimes(regression[j], x.columns()[j], mean));
    InnovationsFilter.Predictions ahead = filter(steps, run);
    int n = errors.length;
    double[] sd =
        Arrays.stream(ahead.variances(), n, n + steps)
            .map(variance -> sigma * Math.sqrt(variance))
            .toArray();
    Arrays.setAll(
        mean,
        k ->
            Double.isFinite(sd[k])
                ? mean[k] + ahead.means()[0][n + k] + drift * (n + k + 1)
                : Double.NaN);
    if (Arrays.stream(mean).anyMatch(Double::isNaN)) {
      run.warn("Some seasons were never observed, so they have no forecast.");
    }
    double z = run.use(Family.class, "normal").of(0, 1).upperQuantile((1 - level) / 2);
    return new Forecast(
        name,
        series,
        mean,
        sd,
        IntStream.range(0, steps).mapToDouble(k -> mean[k] - z * sd[k]).toArray(),
        IntStream.range(0, steps).mapToDouble(k -> mean[k] + z * sd[k]).toArray(),
        level);
  }
}
