package org.aleator.api.filtering;

import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.data.Table;
import org.aleator.api.regression.ModelSpecification;

/**
 * A regression with ARIMA errors. The rows are equally spaced times, and one with a missing value
 * is a gap.
 *
 * @param model the data, and a formula: {@code y ~ 1}, {@code y ~ 0} for no mean, or with
 *     regressors. Differencing removes the intercept.
 * @param order the orders; if empty, they are chosen, and with them any seasonal ones and the drift
 *     that are not given
 * @param seasonal the seasonal orders
 * @param period the length of a season; 1 if there is none
 * @param drift whether time itself is a regressor
 */
public record ArimaProblem(
    ModelSpecification model,
    Optional<ArimaOrder> order,
    Optional<ArimaOrder> seasonal,
    int period,
    Optional<Boolean> drift) {
  /** Checks the period. */
  public ArimaProblem {
    if (period < 1 || (period == 1 && !seasonal.orElse(ArimaOrder.NONE).equals(ArimaOrder.NONE))) {
      throw new InputException(
          "A seasonal part needs --period, the length of a season, of at least 2.");
    }
  }

  /** With the orders to be chosen, and no season. */
  public static ArimaProblem of(ModelSpecification model) {
    return new ArimaProblem(model, Optional.empty(), Optional.empty(), 1, Optional.empty());
  }

  /** Of one column, with the orders to be chosen. */
  public static ArimaProblem of(Table data, String column) {
    return of(ModelSpecification.of(data, "`" + data.column(column).name() + "` ~ 1"));
  }

  /** With these orders. */
  public ArimaProblem withOrder(int p, int d, int q) {
    return new ArimaProblem(model, Optional.of(new ArimaOrder(p, d, q)), seasonal, period, drift);
  }

  /** With these seasonal orders. */
  public ArimaProblem withSeasonal(int p, int d, int q, int length) {
    return new ArimaProblem(model, order, Optional.of(new ArimaOrder(p, d, q)), length, drift);
  }

  /** With a season of this length, whose orders are chosen with the others. */
  public ArimaProblem withPeriod(int length) {
    return new ArimaProblem(model, order, seasonal, length, drift);
  }
}
