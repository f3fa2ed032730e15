package org.aleator.api.montecarlo;

import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.model.Scope;

/**
 * The law of an asset's price under the risk-neutral measure.
 *
 * @param spot the price now
 * @param rate the continuous rate of interest
 * @param volatility the yearly volatility, as a formula that may name the price S and the time t;
 *     under GARCH, that of the first step
 * @param garch omega, alpha and beta of GARCH(1, 1), for the variance of one step's return
 * @param constants what the volatility and a payoff's formula may name
 */
public record Market(
    double spot, double rate, String volatility, Optional<double[]> garch, Scope constants) {
  /** Checks the spot and the rate. */
  public Market {
    garch = garch.map(double[]::clone);
    if (!(spot > 0 && Double.isFinite(spot) && Double.isFinite(rate))) {
      throw new InputException(
          "The spot must be positive and the rate finite, not " + spot + " and " + rate + ".");
    }
  }

  /** Black and Scholes's market, whose volatility is constant. */
  public static Market of(double spot, double rate, double volatility) {
    return new Market(spot, rate, Double.toString(volatility), Optional.empty(), Scope.empty());
  }
}
