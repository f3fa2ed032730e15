package org.aleator.montecarlo.finance;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.model.Scope;
import org.aleator.api.montecarlo.Market;
import org.aleator.api.montecarlo.OptionContract;
import org.aleator.montecarlo.models.Quantity;
import org.aleator.montecarlo.models.SimulationModel;

/** What a contract is worth now on each path, with its controls and its closed form. */
record DiscountedPayoff(OptionContract contract, PayoffType type, PricePaths prices) {
  Quantity value(Scope scope, Run run) {
    double discount = discount();
    if (contract.formula().isPresent()) {
      return SimulationModel.quantity(contract.formula().get(), prices, scope, run)
          .map(paid -> discount * paid);
    }
    Quantity end = PricePaths.summary("S");
    return switch (type) {
      case EUROPEAN -> vanilla(end);
      case ASIAN -> vanilla(PricePaths.summary("average"));
      case GEOMETRIC_ASIAN -> vanilla(PricePaths.summary("geometric"));
      case BARRIER ->
          vanilla(end)
              .with(
                  PricePaths.summary("minimum"),
                  (paid, least) -> least <= contract.barrier().orElseThrow() ? 0 : paid);
      case LOOKBACK ->
          end.with(
              PricePaths.summary(contract.put() ? "maximum" : "minimum"),
              (last, extreme) -> discount * Math.abs(last - extreme));
      case COMPOUND -> vanilla(innerCall(contract.innerCall().orElseThrow(), run));
    };
  }

  private double strike() {
    return contract
        .strike()
        .orElseThrow(() -> new InputException("--strike is required for this option."));
  }

  private int sign() {
    return contract.put() ? -1 : 1;
  }

  private double discount() {
    return Math.exp(-prices.market().rate() * contract.maturity());
  }

  /** The discounted payoff of a call or a put on a quantity. */
  private Quantity vanilla(Quantity underlying) {
    double level = strike();
    double factor = discount();
    int sign = sign();
    return underlying.map(value -> factor * Math.max(0, sign * (value - level)));
  }

  private Quantity innerCall(OptionContract.InnerCall call, Run run) {
    if (!prices.isConstant()) {
      throw new InputException("A compound option needs a constant volatility.");
    }
    double rate = prices.market().rate();
    double strike = call.strike();
    double left = call.maturity() - contract.maturity();
    if (call.paths().isEmpty()) {
      return PricePaths.summary("S")
          .map(
              price ->
                  new BlackScholes(rate, prices.volatility()).european(price, strike, left, 1));
    }
    run.warn(
        "A nested estimate is too high, by about a constant over --inner-paths. Its standard error leaves that out.");
    int paths = call.paths().get();
    double sd = prices.volatility() * Math.sqrt(left);
    return (batch, out) -> {
      PricePaths.summary("S").values(batch, out);
      double[] z = new double[paths];
      for (int i = 0; i < batch.count(); i++) {
        run.checkpoint();
        double price = out[i];
        batch.random().normals(z, paths);
        out[i] =
            Arrays.stream(z)
                    .map(
                        shock ->
                            Math.max(
                                0,
                                price * Math.exp(sd * shock - sd * sd / 2)
                                    - strike * Math.exp(-rate * left)))
                    .sum()
                / paths;
      }
    };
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
                  type == PayoffType.ASIAN
                      || (type == PayoffType.GEOMETRIC_ASIAN && !prices.isConstant());
              controls.put(
                  "geometric-asian",
                  new SimulationModel.Known(
                      vanilla(PricePaths.summary("coupled_geometric")),
                      formulas.geometric(
                          market.spot(), strike, contract.maturity(), prices.steps(), sign()),
                      averaged));
              controls.put(
                  "constant-volatility",
                  new SimulationModel.Known(
                      vanilla(PricePaths.summary("coupled")),
                      formulas.european(market.spot(), strike, contract.maturity(), sign()),
                      !prices.isConstant() || type == PayoffType.BARRIER));
            });
    return controls;
  }

  Optional<Double> exact() {
    if (!prices.isConstant() || contract.formula().isPresent()) {
      return Optional.empty();
    }
    Market market = prices.market();
    BlackScholes formulas = new BlackScholes(market.rate(), prices.volatility());
    return switch (type) {
      case EUROPEAN ->
          Optional.of(formulas.european(market.spot(), strike(), contract.maturity(), sign()));
      case GEOMETRIC_ASIAN ->
          Optional.of(
              formulas.geometric(
                  market.spot(), strike(), contract.maturity(), prices.steps(), sign()));
      case COMPOUND ->
          Optional.of(
              formulas.compound(
                  market.spot(),
                  strike(),
                  contract.maturity(),
                  contract.innerCall().orElseThrow().strike(),
                  contract.innerCall().orElseThrow().maturity() - contract.maturity(),
                  sign()));
      default -> Optional.empty();
    };
  }
}
