package org.aleator.montecarlo.finance;

import java.util.Set;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.montecarlo.Market;
import org.aleator.api.montecarlo.OptionContract;
import org.aleator.api.montecarlo.Payoff;
import org.osgi.service.component.annotations.Component;

/** A down-and-out call or put. */
@Component
@Algorithm(
    name = "barrier",
    summary = "A call or a put that dies if the price is seen at or under the barrier")
public final class BarrierPayoff implements Payoff {
  @Override
  public Set<String> reads() {
    return Set.of("minimum");
  }

  @Override
  public void pay(OptionContract contract, Market market, Paths paths, double[] out) {
    double barrier =
        contract.barrier().orElseThrow(() -> new InputException("This option needs a --barrier."));
    double[] least = paths.summary("minimum");
    contract.exercise(paths.summary("S"), out, paths.count());
    for (int i = 0; i < paths.count(); i++) {
      out[i] = least[i] <= barrier ? 0 : out[i];
    }
  }
}
