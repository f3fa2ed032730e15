package org.aleator.conformance.montecarlo;

import java.util.Objects;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.model.Scope;
import org.aleator.api.montecarlo.Market;
import org.aleator.api.montecarlo.OptionContract;
import org.aleator.api.montecarlo.OptionPrice;
import org.aleator.api.montecarlo.OptionPricer;
import org.aleator.api.montecarlo.Payoff;
import org.aleator.api.montecarlo.SamplingPlan;
import org.osgi.service.component.annotations.Component;

/** It gives a price, which agrees with its own closed form. */
@Component
@Algorithm(name = "payoff", summary = "Gives a price, which agrees with its own closed form")
public final class PayoffChecks implements Conformance<Payoff> {
  @Override
  public Class<Payoff> kind() {
    return Payoff.class;
  }

  @Override
  public void check(Payoff payoff, Checks checks) {
    checks.known(
        "a call at the money",
        run -> {
          OptionPrice price = price(payoff, run);
          double estimate = Objects.requireNonNullElse(price.estimate().estimate(), Double.NaN);
          Checks.require(Double.isFinite(estimate), "the price is " + estimate);
          price
              .exact()
              .ifPresent(
                  exact ->
                      Checks.near(
                          "the price",
                          estimate,
                          exact,
                          4.5 * Objects.requireNonNull(price.estimate().se())));
        });
    checks.deterministic("the same bits", run -> price(payoff, run));
  }

  private static OptionPrice price(Payoff payoff, Run run) {
    String name =
        Optional.ofNullable(payoff.getClass().getAnnotation(Algorithm.class))
            .map(Algorithm::name)
            .orElse("own");
    OptionContract contract =
        new OptionContract(
            name,
            false,
            Optional.of(100.0),
            1,
            Optional.of(4),
            Optional.of(80.0).filter(any -> name.equals("barrier")),
            Optional.of(new OptionContract.InnerCall(5, 2, Optional.empty()))
                .filter(any -> name.equals("compound")),
            Optional.empty(),
            Optional.of(payoff));
    return run.use(OptionPricer.class)
        .price(
            contract,
            new Market(100, 0.05, "0.2", Optional.empty(), Scope.empty()),
            SamplingPlan.of(20_000),
            run);
  }
}
