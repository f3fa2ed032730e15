package org.aleator.montecarlo.finance;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.montecarlo.Market;
import org.aleator.api.montecarlo.OptionContract;
import org.aleator.api.montecarlo.Payoff;
import org.osgi.service.component.annotations.Component;

/** A call or a put on a call. */
@Component
@Algorithm(name = "compound", summary = "A call or a put on a call that expires later")
public final class CompoundPayoff implements Payoff {
  @Override
  public Set<String> reads() {
    return Set.of();
  }

  @Override
  public void pay(OptionContract contract, Market market, Paths paths, double[] out) {
    OptionContract.InnerCall call = innerCall(contract);
    double volatility =
        paths
            .volatility()
            .orElseThrow(
                () -> new InputException("A compound option needs a constant volatility."));
    double left = call.maturity() - contract.maturity();
    double[] last = paths.summary("S");
    if (call.paths().isEmpty()) {
      BlackScholes formulas = new BlackScholes(market.rate(), volatility);
      for (int i = 0; i < paths.count(); i++) {
        out[i] = formulas.european(last[i], call.strike(), left, 1);
      }
    } else {
      paths
          .run()
          .warn(
              "A nested estimate is too high, by about a constant over --inner-paths. Its standard error leaves that out.");
      double sd = volatility * Math.sqrt(left);
      double strike = call.strike() * Math.exp(-market.rate() * left);
      double[] z = new double[call.paths().get()];
      for (int i = 0; i < paths.count(); i++) {
        paths.run().checkpoint();
        double price = last[i];
        paths.random().normals(z, z.length);
        out[i] =
            Arrays.stream(z)
                    .map(shock -> Math.max(0, price * Math.exp(sd * shock - sd * sd / 2) - strike))
                    .sum()
                / z.length;
      }
    }
    contract.exercise(out, out, paths.count());
  }

  @Override
  public Optional<Double> exact(
      OptionContract contract, Market market, double volatility, int dates) {
    OptionContract.InnerCall call = innerCall(contract);
    return Optional.of(
        new BlackScholes(market.rate(), volatility)
            .compound(
                market.spot(),
                contract.requireStrike(),
                contract.maturity(),
                call.strike(),
                call.maturity() - contract.maturity(),
                contract.sign()));
  }

  private static OptionContract.InnerCall innerCall(OptionContract contract) {
    return contract
        .innerCall()
        .orElseThrow(
            () -> new InputException("This option needs --inner-strike and --inner-maturity."));
  }
}
