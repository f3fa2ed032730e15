package org.aleator.montecarlo.finance;

import java.util.Optional;
import java.util.Set;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.montecarlo.Market;
import org.aleator.api.montecarlo.OptionContract;
import org.aleator.api.montecarlo.Payoff;
import org.osgi.service.component.annotations.Component;

/** A call or a put on the last price. */
@Component(property = Kind.DEFAULT)
@Algorithm(name = "european", summary = "A call or a put on the last price")
public final class EuropeanPayoff implements Payoff {
  @Override
  public Set<String> reads() {
    return Set.of();
  }

  @Override
  public void pay(OptionContract contract, Market market, Paths paths, double[] out) {
    contract.exercise(paths.summary("S"), out, paths.count());
  }

  @Override
  public Optional<Double> exact(
      OptionContract contract, Market market, double volatility, int dates) {
    return Optional.of(
        new BlackScholes(market.rate(), volatility)
            .european(
                market.spot(), contract.requireStrike(), contract.maturity(), contract.sign()));
  }
}
