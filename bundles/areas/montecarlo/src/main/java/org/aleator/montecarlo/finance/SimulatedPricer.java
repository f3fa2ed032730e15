package org.aleator.montecarlo.finance;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.montecarlo.Market;
import org.aleator.api.montecarlo.OptionContract;
import org.aleator.api.montecarlo.OptionPrice;
import org.aleator.api.montecarlo.OptionPricer;
import org.aleator.api.montecarlo.Payoff;
import org.aleator.api.montecarlo.SamplingPlan;
import org.aleator.montecarlo.estimators.VarianceReduction;
import org.aleator.montecarlo.models.SimulationModel;
import org.osgi.service.component.annotations.Component;

/** Prices an option as the discounted mean of its payoff over simulated paths. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "simulation",
    summary = "The discounted mean of the payoff over simulated paths",
    literature = "Boyle (1977)")
public final class SimulatedPricer implements OptionPricer {
  @Override
  public OptionPrice price(OptionContract contract, Market market, SamplingPlan plan, Run run) {
    Payoff type = type(contract, market, run);
    Scope scope =
        contract
            .strike()
            .map(strike -> market.constants().with("strike", strike))
            .orElse(market.constants());
    Set<String> wanted = new HashSet<>(type.reads());
    contract
        .formula()
        .ifPresent(
            text ->
                run.use(Language.class)
                    .formula(text, scope, run)
                    .variables()
                    .forEach(name -> wanted.add(name.replaceFirst("\\[.*", ""))));
    boolean endOnly = Set.of("S").containsAll(wanted);
    if (!plan.estimators().isEmpty()) {
      // A method's own formulas may name any summary.
      wanted.addAll(List.of("average", "minimum"));
    }
    PricePaths prices = PricePaths.of(market, contract, endOnly, Set.copyOf(wanted), run);
    DiscountedPayoff payoff = new DiscountedPayoff(contract, type, prices);
    SimulationModel model =
        new SimulationModel(prices, scope, payoff.value(scope, run), payoff.controls());
    return new OptionPrice(
        VarianceReduction.mean(model, plan, run), payoff.exact(), prices.steps());
  }

  /**
   * The type, once the terms are seen to suit it. A formula has the controls of a European call.
   */
  private static Payoff type(OptionContract contract, Market market, Run run) {
    boolean own = contract.type().equals("formula");
    if (contract.formula().isPresent() != own || (own && contract.put())) {
      throw new InputException("--payoff takes the place of --type and --put.");
    }
    Payoff type =
        own
            ? new EuropeanPayoff()
            : contract.payoff().orElseGet(() -> run.use(Payoff.class, contract.type()));
    if (contract.barrier().isPresent() != contract.type().equals("barrier")
        || contract.barrier().orElse(0.0) >= market.spot()) {
      throw new InputException(
          "--type barrier goes with a --barrier under the spot price, since the option is down-and-out.");
    }
    if (contract.innerCall().isPresent() != contract.type().equals("compound")
        || contract
            .innerCall()
            .filter(call -> !(call.maturity() > contract.maturity()))
            .isPresent()) {
      throw new InputException(
          "--type compound goes with --inner-strike, and an --inner-maturity later than --maturity.");
    }
    return type;
  }
}
