package org.aleator.api.filtering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.plot.Layers;
import org.aleator.api.regression.CoefficientTable;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;

/**
 * An ARIMA fit. The moving-average terms have R's signs: y = e + ma1 e[t-1].
 *
 * @param coefficients {@code ar1}, {@code ma1}, {@code sar1}, {@code sma1} and so on, then {@code
 *     intercept}, {@code drift} and the regressors
 * @param sigma the standard deviation of the innovations, by maximum likelihood
 * @param ljungBox the test that the residuals are not autocorrelated, if there are enough of them
 * @param rows how many values were observed
 * @param omitted how many gaps there are
 * @param fitted each value's prediction from the earlier ones; NaN until the differences have begun
 * @param residuals the errors of those predictions, each scaled to have the variance sigma^2
 * @param candidates if the orders were chosen: each {@code model} that was tried, with its {@code
 *     aicc}
 */
public record ArimaFit(
    @Inline CoefficientTable coefficients,
    ArimaOrder order,
    Optional<ArimaOrder> seasonal,
    Optional<Integer> period,
    double sigma,
    double loglik,
    double aic,
    double aicc,
    double bic,
    Optional<LjungBox> ljungBox,
    int iterations,
    int rows,
    int omitted,
    @Detail double[] fitted,
    @Detail double[] residuals,
    @Detail Matrix vcov,
    @Detail ArimaModel model,
    @Unlisted Optional<Table> candidates,
    Verdict verdict)
    implements Outcome, Tabulated, Illustrated {

  /** The portmanteau test, with the autocorrelations from lag 1 on. */
  public record LjungBox(
      int lags, double statistic, int df, double pValue, @Detail double[] autocorrelations) {}

  /**
   * The forecast of a model without regressors.
   *
   * @throws InputException if the fit is not ok
   */
  public Forecast forecast(int steps, double level, Run run) {
    if (!verdict.isOk()) {
      throw new InputException(
          "That fit has the status " + verdict.status() + ", so it cannot forecast.");
    }
    return model.forecast(steps, level, run);
  }

  @Override
  public Tables tables() {
    Tables tables =
        Tables.none()
            .shown("estimates", coefficients.table())
            .summary(
                "arima",
                order + seasonal.map(part -> part + "[" + period.orElseThrow() + "]").orElse(""))
            .detail(
                "rows",
                () ->
                    Table.of(
                        Column.counting("row", 1, fitted.length),
                        Column.of("fitted", fitted),
                        Column.of("residual", residuals)))
            .main("rows");
    return candidates.map(tried -> tables.detail("candidates", () -> tried)).orElse(tables);
  }

  /** The residuals in time, and their autocorrelations between the limits for white noise. */
  @Override
  public Optional<Figure> figure() {
    List<Panel> panels =
        new ArrayList<>(
            List.of(Panel.of("Residuals", "time", "residual", Layers.line("", 0, residuals))));
    ljungBox.ifPresent(
        test -> {
          double[] ends = {0, test.lags() + 1};
          double limit = 1.96 / Math.sqrt(rows);
          panels.add(
              Panel.of(
                  "Their autocorrelations",
                  "lag",
                  "autocorrelation",
                  new Layer(
                      Mark.BAND,
                      "",
                      -1,
                      ends,
                      new double[] {-limit, -limit},
                      new double[] {limit, limit}),
                  Layers.strokes(
                      "",
                      0,
                      Layers.counting(test.lags()),
                      new double[test.lags()],
                      test.autocorrelations())));
        });
    return verdict.isOk() ? Optional.of(Figure.stacked(panels)) : Optional.empty();
  }
}
