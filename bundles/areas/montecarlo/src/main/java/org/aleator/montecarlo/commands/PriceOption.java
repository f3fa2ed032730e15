package org.aleator.montecarlo.commands;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.Selection;
import org.aleator.api.model.Scope;
import org.aleator.api.montecarlo.Market;
import org.aleator.api.montecarlo.MeanEstimator;
import org.aleator.api.montecarlo.OptionContract;
import org.aleator.api.montecarlo.OptionPrice;
import org.aleator.api.montecarlo.OptionPricer;
import org.aleator.api.montecarlo.Payoff;
import org.aleator.api.montecarlo.SamplingEffort;
import org.aleator.api.montecarlo.SamplingPlan;
import org.aleator.montecarlo.answers.MeanReport;
import org.osgi.service.component.annotations.Component;

/** Prices an option as the discounted mean of its payoff. */
@Component
@Command(
    name = "montecarlo:option",
    summary = "Price an option by simulating its underlying",
    example =
        "--type asian --spot 100 --strike 100 --rate 0.05 --volatility 0.2 --maturity 1 --steps 12 --method control --seed 1",
    parts = {"fields", "estimates", "running", "controls"})
public final class PriceOption implements Operation<PriceOption.Options> {
  public record Options(
      @Option("The payoff; european by default") Selection<Payoff> type,
      @Option(
              "A payoff of your own, in S, average, geometric, minimum, maximum and the vector path")
          Optional<String> payoff,
      @Option(value = "The strike", above = 0, usedWith = "type!=lookback") Optional<Double> strike,
      @Option("A put, not a call") boolean put,
      @Option(
              value = "For barrier: the option dies at or under this price",
              above = 0,
              usedWith = "type & type=barrier")
          Optional<Double> barrier,
      @Option(value = "For compound: the strike of the call that is bought", above = 0)
          Optional<Double> innerStrike,
      @Option(value = "For compound: the years from now to that call's expiry", above = 0)
          Optional<Double> innerMaturity,
      @Option(
              value = "For compound: value that call by so many paths, not exactly",
              min = 1,
              max = 1_000_000)
          Optional<Integer> innerPaths,
      @Option(value = "The price now", above = 0) double spot,
      @Option(value = "The continuous rate of interest", byDefault = "0") double rate,
      @Option(
              "The yearly volatility: a number, or a formula in the price S and the time t; under --garch, that of the first step")
          String volatility,
      @Option("[omega, alpha, beta] of GARCH(1, 1), for the variance of one step's return")
          Optional<double[]> garch,
      @Option(value = "The years to expiry", above = 0) double maturity,
      @Option(
              value =
                  "The evenly spaced dates, of which expiry is the last; by default 1 if only the end matters, else 64",
              min = 1,
              max = 100_000)
          Optional<Integer> steps,
      @Option("Constants, as a=1,b=2") Scope let,
      @Option("The estimators, as antithetic+control") List<MeanEstimator> method,
      SamplingEffort effort,
      @Option(value = "The confidence level", byDefault = "0.95", above = 0, below = 1)
          double level) {}

  @Override
  public MeanReport<OptionPrice> run(Options options, Run run) {
    Market market =
        new Market(
            options.spot(), options.rate(), options.volatility(), options.garch(), options.let());
    SamplingPlan plan = new SamplingPlan(options.method(), options.effort(), options.level());
    OptionPrice price = run.use(OptionPricer.class).price(contract(options), market, plan, run);
    return new MeanReport<>(price, "price", price.estimate(), options.level());
  }

  private static OptionContract contract(Options options) {
    boolean inner = options.innerStrike().isPresent();
    if (options.innerMaturity().isPresent() != inner
        || (options.innerPaths().isPresent() && !inner)) {
      throw new InputException(
          "--type compound goes with --inner-strike, and an --inner-maturity later than --maturity.");
    }
    return new OptionContract(
        options.type().given().orElse(options.payoff().isPresent() ? "formula" : "european"),
        options.put(),
        options.strike(),
        options.maturity(),
        options.steps(),
        options.barrier(),
        options
            .innerStrike()
            .map(
                strike ->
                    new OptionContract.InnerCall(
                        strike, options.innerMaturity().orElseThrow(), options.innerPaths())),
        options.payoff(),
        options.payoff().isPresent()
            ? Optional.empty()
            : Optional.of(options.type().orElse("european")));
  }
}
