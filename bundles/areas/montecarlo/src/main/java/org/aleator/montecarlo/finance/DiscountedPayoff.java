package org.aleator.montecarlo.finance;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.Run;
import org.aleator.api.model.Scope;
import org.aleator.api.montecarlo.Market;
import org.aleator.api.montecarlo.OptionContract;
import org.aleator.api.montecarlo.Payoff;
import org.aleator.montecarlo.models.Quantity;
import org.aleator.montecarlo.models.SimulationModel;

/** What a contract is worth now on each path, with its controls and its closed form. */
record DiscountedPayoff(OptionContract contract, Payoff payoff, PricePaths prices) {
  Quantity value(Scope scope, Run run) {
    double discount = discount();
    if (contract.formula().isPresent()) {
      return SimulationModel.quantity(contract.formula().get(), prices, scope, run)
          .map(paid -> discount * paid);
    }
    Quantity paid =
        (batch, out) ->
            payoff.pay(contract, prices.market(), new SimulatedPaths(prices, batch, run), out);
    return paid.map(value -> discount * value);
  }

  private double discount() {
    return Math.exp(-prices.market().rate() * contract.maturity());
  }

  /** The discounted payoff of a call or a put on a quantity. */
  private Quantity vanilla(Quantity underlying) {
    double level = contract.requireStrike();
    double factor = discount();
    int sign = contract.sign();
    return underlying.map(value -> factor * Math.max(0, sign * (value - level)));
  }

  Map<String, SimulationModel.Known> controls() {
    double discount = discount();
    Market market = prices.market();
    Map<String, SimulationModel.Known> controls = new LinkedHashMap<>();
    controls.put(
        "underlying",
        new SimulationModel.Known(
            PricePaths.summary("S").map(price -> discount * price), market.spot(), true));
    BlackScholes formulas = new BlackScholes(market.rate(), prices.volatility());
    contract
        .strike()
        .ifPresent(
            strike -> {
              boolean averaged =
                  payoff.reads().contains("average")
                      || (payoff.reads().contains("geometric") && !prices.isConstant());
              controls.put(
                  "geometric-asian",
                  new SimulationModel.Known(
                      vanilla(PricePaths.summary("coupled_geometric")),
                      formulas.geometric(
                          market.spot(),
                          strike,
                          contract.maturity(),
                          prices.steps(),
                          contract.sign()),
                      averaged));
              controls.put(
                  "constant-volatility",
                  new SimulationModel.Known(
                      vanilla(PricePaths.summary("coupled")),
                      formulas.european(
                          market.spot(), strike, contract.maturity(), contract.sign()),
                      !prices.isConstant() || contract.barrier().isPresent()));
            });
    return controls;
  }

  Optional<Double> exact() {
    if (!prices.isConstant() || contract.formula().isPresent()) {
      return Optional.empty();
    }
    return payoff.exact(contract, prices.market(), prices.volatility(), prices.steps());
  }
}
