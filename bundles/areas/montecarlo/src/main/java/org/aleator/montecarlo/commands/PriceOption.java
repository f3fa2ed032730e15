package org.aleator.montecarlo.commands;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.montecarlo.MeanEstimate;
import org.aleator.api.montecarlo.MeanEstimator;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.montecarlo.engine.Effort;
import org.aleator.montecarlo.estimators.VarianceReduction;
import org.aleator.montecarlo.finance.BlackScholes;
import org.aleator.montecarlo.finance.Market;
import org.aleator.montecarlo.finance.PricePaths;
import org.aleator.montecarlo.models.Quantity;
import org.aleator.montecarlo.models.SimulationModel;
import org.osgi.service.component.annotations.Component;

/** Prices an option as the discounted mean of its payoff. */
@Component
@Command(
    name = "montecarlo:option",
    summary = "Price an option by simulating its underlying",
    example =
        "--type asian --spot 100 --strike 100 --rate 0.05 --volatility 0.2 --maturity 1 --steps 12 --method control --seed 1")
public final class PriceOption implements Operation<PriceOption.Options> {
  /** The built-in payoffs. */
  public enum Type {
    EUROPEAN,
    ASIAN,
    GEOMETRIC_ASIAN,
    BARRIER,
    LOOKBACK,
    COMPOUND
  }

  public record Options(
      @Option("The payoff; european by default") Optional<Type> type,
      @Option(
              "A payoff of your own, in S, average, geometric, minimum, maximum and the vector path")
          Optional<String> payoff,
      @Option(value = "The strike", above = 0) Optional<Double> strike,
      @Option("A put, not a call") boolean put,
      @Option(value = "For barrier: the option dies at or under this price", above = 0)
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
      Market market,
      @Option("The estimators, as antithetic+control") List<MeanEstimator> method,
      Effort effort) {
    private double requiredStrike() {
      return strike.orElseThrow(() -> new InputException("--strike is required for this option."));
    }

    private int sign() {
      return put ? -1 : 1;
    }

    private double discount() {
      return Math.exp(-market.rate() * market.maturity());
    }

    /** The discounted payoff of a call or a put on a quantity. */
    private Quantity vanilla(Quantity underlying) {
      double level = requiredStrike();
      double factor = discount();
      return underlying.map(value -> factor * Math.max(0, sign() * (value - level)));
    }
  }

  private record Answer(
      @Inline MeanEstimate mean, Optional<Double> exact, int steps, Verdict verdict)
      implements Outcome {}

  @Override
  public Object run(Options options, Run run) {
    Type type = options.type().orElse(Type.EUROPEAN);
    check(options, type);
    Scope scope =
        options
            .strike()
            .map(strike -> options.market().let().with("strike", strike))
            .orElse(options.market().let());
    Set<String> wanted =
        new HashSet<>(
            switch (type) {
              case ASIAN -> Set.of("average");
              case BARRIER, LOOKBACK -> Set.of("minimum");
              case GEOMETRIC_ASIAN -> Set.of("geometric");
              default -> Set.<String>of();
            });
    options
        .payoff()
        .ifPresent(
            text ->
                run.use(Language.class)
                    .formula(text, scope, run)
                    .variables()
                    .forEach(name -> wanted.add(name.replaceFirst("\\[.*", ""))));
    boolean endOnly = Set.of("S").containsAll(wanted);
    if (!options.method().isEmpty()) {
      // A method's own formulas may name any summary.
      wanted.addAll(List.of("average", "minimum"));
    }
    PricePaths prices = PricePaths.of(options.market(), endOnly, Set.copyOf(wanted), run);
    Quantity value =
        options
            .payoff()
            .map(
                text ->
                    SimulationModel.quantity(text, prices, scope, run)
                        .map(paid -> options.discount() * paid))
            .orElseGet(() -> payoff(options, type, prices, run));
    MeanEstimate mean =
        VarianceReduction.mean(
            new SimulationModel(prices, scope, value, controls(options, type, prices)),
            options.method(),
            options.effort(),
            run);
    return new Answer(
        mean,
        prices.isConstant() && options.payoff().isEmpty()
            ? exact(options, type, prices)
            : Optional.empty(),
        prices.steps(),
        mean.verdict());
  }

  private static void check(Options options, Type type) {
    if (options.payoff().isPresent() && (options.type().isPresent() || options.put())) {
      throw new InputException("--payoff takes the place of --type and --put.");
    }
    if (options.barrier().isPresent() != (type == Type.BARRIER)
        || options.barrier().orElse(0.0) >= options.market().spot()) {
      throw new InputException(
          "--type barrier goes with a --barrier under the spot price, since the option is down-and-out.");
    }
    boolean compound = type == Type.COMPOUND;
    if (options.innerStrike().isPresent() != compound
        || options.innerMaturity().isPresent() != compound
        || (options.innerPaths().isPresent() && !compound)
        || options
            .innerMaturity()
            .filter(years -> years <= options.market().maturity())
            .isPresent()) {
      throw new InputException(
          "--type compound goes with --inner-strike, and an --inner-maturity later than --maturity.");
    }
  }

  private static Quantity payoff(Options options, Type type, PricePaths prices, Run run) {
    Quantity end = PricePaths.summary("S");
    return switch (type) {
      case EUROPEAN -> options.vanilla(end);
      case ASIAN -> options.vanilla(PricePaths.summary("average"));
      case GEOMETRIC_ASIAN -> options.vanilla(PricePaths.summary("geometric"));
      case BARRIER ->
          options
              .vanilla(end)
              .with(
                  PricePaths.summary("minimum"),
                  (paid, least) -> least <= options.barrier().orElseThrow() ? 0 : paid);
      case LOOKBACK ->
          end.with(
              PricePaths.summary(options.put() ? "maximum" : "minimum"),
              (last, extreme) -> options.discount() * Math.abs(last - extreme));
      case COMPOUND -> options.vanilla(innerCall(options, prices, run));
    };
  }

  private static Quantity innerCall(Options options, PricePaths prices, Run run) {
    if (!prices.isConstant()) {
      throw new InputException("A compound option needs a constant volatility.");
    }
    double rate = options.market().rate();
    double strike = options.innerStrike().orElseThrow();
    double left = options.innerMaturity().orElseThrow() - options.market().maturity();
    if (options.innerPaths().isEmpty()) {
      return PricePaths.summary("S")
          .map(
              price ->
                  new BlackScholes(rate, prices.volatility()).european(price, strike, left, 1));
    }
    run.warn(
        "A nested estimate is too high, by about a constant over --inner-paths. Its standard error leaves that out.");
    int paths = options.innerPaths().get();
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

  private static Map<String, SimulationModel.Known> controls(
      Options options, Type type, PricePaths prices) {
    Market market = options.market();
    Map<String, SimulationModel.Known> controls = new LinkedHashMap<>();
    controls.put(
        "underlying",
        new SimulationModel.Known(
            PricePaths.summary("S").map(price -> options.discount() * price), market.spot(), true));
    BlackScholes formulas = new BlackScholes(market.rate(), prices.volatility());
    options
        .strike()
        .ifPresent(
            strike -> {
              boolean averaged =
                  type == Type.ASIAN || (type == Type.GEOMETRIC_ASIAN && !prices.isConstant());
              controls.put(
                  "geometric-asian",
                  new SimulationModel.Known(
                      options.vanilla(PricePaths.summary("coupled_geometric")),
                      formulas.geometric(
                          market.spot(), strike, market.maturity(), prices.steps(), options.sign()),
                      averaged));
              controls.put(
                  "constant-volatility",
                  new SimulationModel.Known(
                      options.vanilla(PricePaths.summary("coupled")),
                      formulas.european(market.spot(), strike, market.maturity(), options.sign()),
                      !prices.isConstant() || type == Type.BARRIER));
            });
    return controls;
  }

  private static Optional<Double> exact(Options options, Type type, PricePaths prices) {
    Market market = options.market();
    BlackScholes formulas = new BlackScholes(market.rate(), prices.volatility());
    return switch (type) {
      case EUROPEAN ->
          Optional.of(
              formulas.european(
                  market.spot(), options.requiredStrike(), market.maturity(), options.sign()));
      case GEOMETRIC_ASIAN ->
          Optional.of(
              formulas.geometric(
                  market.spot(),
                  options.requiredStrike(),
                  market.maturity(),
                  prices.steps(),
                  options.sign()));
      case COMPOUND ->
          Optional.of(
              formulas.compound(
                  market.spot(),
                  options.requiredStrike(),
                  market.maturity(),
                  options.innerStrike().orElseThrow(),
                  options.innerMaturity().orElseThrow() - market.maturity(),
                  options.sign()));
      default -> Optional.empty();
    };
  }
}
