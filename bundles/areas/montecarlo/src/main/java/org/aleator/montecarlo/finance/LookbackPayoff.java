package org.aleator.montecarlo.finance;

import java.util.Set;
import org.aleator.api.Algorithm;
import org.aleator.api.montecarlo.Market;
import org.aleator.api.montecarlo.OptionContract;
import org.aleator.api.montecarlo.Payoff;
import org.osgi.service.component.annotations.Component;

/** An option with a floating strike. */
@Component
@Algorithm(
    name = "lookback",
    summary = "The last price less the least, or for a put the greatest less the last")
public final class LookbackPayoff implements Payoff {
  @Override
  public Set<String> reads() {
    return Set.of("minimum");
  }

  @Override
  public void pay(OptionContract contract, Market market, Paths paths, double[] out) {
    double[] last = paths.summary("S");
    double[] extreme = paths.summary(contract.put() ? "maximum" : "minimum");
    for (int i = 0; i < paths.count(); i++) {
      out[i] = Math.abs(last[i] - extreme[i]);
    }
  }
}
