package org.aleator.montecarlo.finance;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.montecarlo.Market;
import org.aleator.api.montecarlo.OptionContract;
import org.aleator.kernels.Elementary;
import org.aleator.kernels.Vectors;
import org.aleator.montecarlo.models.Batch;
import org.aleator.montecarlo.models.ConditionalLaw;
import org.aleator.montecarlo.models.Quantity;
import org.aleator.montecarlo.models.RandomVariable;
import org.aleator.montecarlo.models.VariableSource;

/**
 * Paths of a price, stepped on the log scale so that the discounted price is exactly a martingale.
 *
 * @param market the law
 * @param maturity the years to the last date
 * @param steps the number of dates
 * @param volatility its value at the start
 * @param local its formula in S and t, if it is not constant
 * @param wanted the variables that something reads; the others are not computed
 * @param shock the normal step
 * @param run that of the job, to be asked if it is cancelled
 */
public record PricePaths(
    Market market,
    double maturity,
    int steps,
    double volatility,
    Optional<MultivariateFunction> local,
    Set<String> wanted,
    RandomVariable shock,
    Run run)
    implements VariableSource {
  /**
   * The summaries of a path. The coupled ones are of the path that the same shocks give under a
   * constant volatility.
   */
  private static final List<String> SUMMARIES =
      List.of(
          "z", "S", "average", "geometric", "minimum", "maximum", "coupled", "coupled_geometric");

  /** The paths for formulas that name these variables. */
  public static PricePaths of(
      Market market, OptionContract contract, boolean endOnly, Set<String> wanted, Run run) {
    Formula formula = run.use(Language.class).formula(market.volatility(), market.constants(), run);
    MultivariateFunction function = formula.function(List.of("S", "t"));
    double start = function.value(new double[] {market.spot(), 0});
    if (!(start >= 0 && Double.isFinite(start))) {
      throw new InputException(
          "--volatility must be 0 or positive, and finite, not " + start + ".");
    }
    Optional<MultivariateFunction> local =
        Optional.of(function).filter(any -> !formula.variables().isEmpty());
    if (market
        .garch()
        .filter(
            p ->
                local.isPresent()
                    || p.length != 3
                    || !Arrays.stream(p).allMatch(x -> x >= 0 && Double.isFinite(x)))
        .isPresent()) {
      throw new InputException(
          "--garch takes [omega, alpha, beta], none negative, and a number as --volatility.");
    }
    int steps =
        contract.dates().orElse(endOnly && local.isEmpty() && market.garch().isEmpty() ? 1 : 64);
    return new PricePaths(
        market,
        contract.maturity(),
        steps,
        start,
        local,
        wanted,
        new RandomVariable(
            "z", 0, new ConditionalLaw(" normal(0, 1)", List.of(), market.constants(), run)),
        run);
  }

  /** Whether the volatility is constant. */
  public boolean isConstant() {
    return local.isEmpty() && market.garch().isEmpty();
  }

  /** One of the summaries. */
  public static Quantity summary(String name) {
    return Quantity.variable(SUMMARIES.indexOf(name));
  }

  /** Only the summaries that were asked for are computed, and the least with the greatest. */
  int placeOf(String summary) {
    boolean extreme = summary.equals("minimum") || summary.equals("maximum");
    if (!SUMMARIES.contains(summary)
        || !(summary.equals("S")
            || wanted.contains(summary)
            || (extreme && (wanted.contains("minimum") || wanted.contains("maximum"))))) {
      throw new IllegalStateException(
          "The payoff reads " + summary + ", which its reads() does not name.");
    }
    return SUMMARIES.indexOf(summary);
  }

  int placeOfDate(int date) {
    if (!wanted.contains("path")) {
      throw new IllegalStateException(
          "The payoff reads the path, which its reads() does not name.");
    }
    return SUMMARIES.size() + Objects.checkIndex(date - 1, steps);
  }

  @Override
  public List<String> variables() {
    return Stream.concat(
            SUMMARIES.stream(),
            IntStream.rangeClosed(1, wanted.contains("path") ? steps : 0)
                .mapToObj(t -> "path[" + t + "]"))
        .toList();
  }

  @Override
  public List<RandomVariable> draws() {
    return List.of(shock);
  }

  @Override
  public VariableSource redraw(UnaryOperator<RandomVariable> change) {
    return new PricePaths(
        market, maturity, steps, volatility, local, wanted, change.apply(shock), run);
  }

  @Override
  public void draw(Batch batch) {
    Walk walk = new Walk(batch);
    for (int t = 0; t < steps; t++) {
      run.checkpoint();
      walk.step(t);
    }
    walk.finish();
  }

  /**
   * The paths of a batch. Until the end, all but the average and the path are logarithms of the
   * price over the spot.
   */
  private final class Walk {
    private final Batch batch;
    private final double[][] x;
    private final int count;
    private final double dt = maturity / steps;
    private final double[] variance;
    private final double[] growth;

    Walk(Batch batch) {
      this.batch = batch;
      this.x = batch.x();
      this.count = batch.count();
      this.variance = new double[count];
      this.growth = new double[count];
      Arrays.fill(variance, volatility * volatility * dt);
      Arrays.stream(x, 1, SUMMARIES.size()).forEach(values -> Arrays.fill(values, 0, count, 0));
    }

    private double[] of(String summary) {
      return x[SUMMARIES.indexOf(summary)];
    }

    void step(int t) {
      double[] z = x[0];
      if (batch.stream() instanceof VariableSource.Cued stream) {
        stream.cue(shock.name());
      }
      if (shock.weighted()) {
        shock.run(batch);
      } else {
        batch.stream().normals(z, count);
      }
      double[] coupled = of("coupled");
      double drift = (market.rate() - volatility * volatility / 2) * dt;
      double sd = volatility * Math.sqrt(dt);
      for (int i = 0; i < count; i++) {
        coupled[i] += drift + sd * z[i];
      }
      Vectors.axpy(1.0 / steps, coupled, 0, of("coupled_geometric"), 0, count);
      double[] log = isConstant() ? coupled : vary(t, z);
      if (wanted.contains("average") || wanted.contains("path")) {
        Elementary.exp(log, 0, growth, 0, count);
        Vectors.axpy(market.spot() / steps, growth, 0, of("average"), 0, count);
        for (int i = 0; i < count && x.length > SUMMARIES.size(); i++) {
          x[SUMMARIES.size() + t][i] = market.spot() * growth[i];
        }
      }
      if (wanted.contains("minimum") || wanted.contains("maximum")) {
        double[] least = of("minimum");
        double[] greatest = of("maximum");
        for (int i = 0; i < count; i++) {
          least[i] = Math.min(least[i], log[i]);
          greatest[i] = Math.max(greatest[i], log[i]);
        }
      }
    }

    private double[] vary(int t, double[] z) {
      double[] log = of("S");
      if (local.isPresent()) {
        double[][] at = {prices(log.clone()), new double[count]};
        Arrays.fill(at[1], t * dt);
        local.get().values(at, variance, count);
        Arrays.setAll(variance, i -> variance[i] < 0 ? Double.NaN : variance[i] * variance[i] * dt);
      }
      for (int i = 0; i < count; i++) {
        log[i] += market.rate() * dt - variance[i] / 2 + Math.sqrt(variance[i]) * z[i];
      }
      market
          .garch()
          .ifPresent(
              p -> Arrays.setAll(variance, i -> p[0] + (p[1] * z[i] * z[i] + p[2]) * variance[i]));
      Vectors.axpy(1.0 / steps, log, 0, of("geometric"), 0, count);
      return log;
    }

    void finish() {
      if (isConstant()) {
        System.arraycopy(of("coupled"), 0, of("S"), 0, count);
        System.arraycopy(of("coupled_geometric"), 0, of("geometric"), 0, count);
      }
      Stream.of("S", "geometric", "minimum", "maximum", "coupled", "coupled_geometric")
          .map(this::of)
          .forEach(this::prices);
    }

    private double[] prices(double[] log) {
      Elementary.exp(log, 0, log, 0, count);
      for (int i = 0; i < count; i++) {
        log[i] *= market.spot();
      }
      return log;
    }
  }
}
