package org.aleator.montecarlo.finance;

import java.util.Set;
import org.aleator.api.Algorithm;
import org.aleator.api.montecarlo.Market;
import org.aleator.api.montecarlo.OptionContract;
import org.aleator.api.montecarlo.Payoff;
import org.osgi.service.component.annotations.Component;

/** A call or a put on the mean price. */
@Component
@Algorithm(name = "asian", summary = "A call or a put on the mean price")
public final class AsianPayoff implements Payoff {
  @Override
  public Set<String> reads() {
    return Set.of("average");
  }

  @Override
  public void pay(OptionContract contract, Market market, Paths paths, double[] out) {
    contract.exercise(paths.summary("average"), out, paths.count());
  }
}
