package org.aleator.montecarlo.finance;

import java.util.Optional;
import java.util.Set;
import org.aleator.api.Algorithm;
import org.aleator.api.montecarlo.Market;
import org.aleator.api.montecarlo.OptionContract;
import org.aleator.api.montecarlo.Payoff;
import org.osgi.service.component.annotations.Component;

/** A call or a put on the geometric mean price. */
@Component
@Algorithm(name = "geometric-asian", summary = "A call or a put on the geometric mean price")
public final class GeometricAsianPayoff implements Payoff {
  @Override
  public Set<String> reads() {
    return Set.of("geometric");
  }

  @Override
  public void pay(OptionContract contract, Market market, Paths paths, double[] out) {
    contract.exercise(paths.summary("geometric"), out, paths.count());
  }

  @Override
  public Optional<Double> exact(
      OptionContract contract, Market market, double volatility, int dates) {
    return Optional.of(
        new BlackScholes(market.rate(), volatility)
            .geometric(
                market.spot(),
                contract.requireStrike(),
                contract.maturity(),
                dates,
                contract.sign()));
  }
}
