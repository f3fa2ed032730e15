package org.aleator.api.filtering;

import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.regression.FittedModel;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The part of an ARIMA fit that forecasts, which has to hold the series. New rows are the times
 * that follow it, in order, and one row alone is the next time.
 */
@ProviderType
public interface ArimaModel extends FittedModel {
  /**
   * The forecast, whose errors take the parameters as known.
   *
   * @param future a row for each step, with the values of any regressors
   */
  Forecast forecast(Table future, double level, Run run);

  /** The forecast of a model without regressors. */
  default Forecast forecast(int steps, double level, Run run) {
    if (steps < 1) {
      throw new InputException("A forecast needs at least one step.");
    }
    return forecast(Table.of(Column.counting(".step", 1, steps)), level, run);
  }
}
