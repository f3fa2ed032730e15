package org.aleator.example.host;

import java.util.Arrays;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.aleator.api.data.Table;
import org.aleator.api.em.MixtureFit;
import org.aleator.api.facade.Regression.Family;
import org.aleator.api.facade.Stats;
import org.aleator.api.integrate.IntegralValue;
import org.aleator.api.learning.ClassifierFit;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.mcmc.Posterior;
import org.aleator.api.montecarlo.OptionPrice;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.platform.Platform;
import org.aleator.api.regression.GlmFit;
import org.aleator.api.result.Interval;

/** One job from each area, in three statements or fewer. */
final class Tour {
  /** A row of the application's own data. */
  record Sale(double price, String region, int sold) {}

  /** The data of the Stan program, under the program's names. */
  record Trials(int N, int[] y) {}

  private static final String SOURCE =
      """
      data { int N; array[N] int y; }
      parameters { real<lower=0, upper=1> p; }
      model { y ~ bernoulli(p); }
      """;

  private Tour() {}

  static void of(Platform aleator) {
    double[] days = {94, 197, 16, 38, 99, 141, 23};
    Interval ci = aleator.bootstrap().of(days, Stats::median).seed(1).bca(0.95);
    show("bootstrap", ci);

    Minimum best = aleator.optimize().minimize(x -> rosenbrock(x), 0, 0);
    show("optimize", Arrays.toString(best.x()));

    Trials trials = new Trials(8, new int[] {0, 1, 0, 0, 1, 0, 0, 0});
    Posterior posterior = aleator.mcmc().stan(SOURCE).data(trials).seed(1).sample();
    show("mcmc", posterior.parameters());

    RandomGenerator random = aleator.rng().seed(1).stream();
    Table table = aleator.data().ofRows(Stream.generate(() -> sale(random)).limit(400));
    show("data", table);

    GlmFit fit = aleator.regression().glm(table, "sold ~ price + region", Family.BINOMIAL);
    double p = fit.predict(Map.of("price", 9.5, "region", "north"));
    show("regression", p);

    ClassifierFit rule = aleator.learning().seed(1).classify(table, "region", "price");
    show("learning", rule.estimate());

    double[] waits =
        aleator.variates().seed(1).draw("mixture([3, 7], normal(2, 1), normal(8, 1))", 500);
    MixtureFit mixture = aleator.em().seed(1).mixture(waits, 2);
    show("em", Arrays.toString(mixture.weights()));

    var walk =
        aleator.filtering().model("x ~ normal(0, 10)", "x ~ normal(x_prev, 1)", "y ~ normal(x, 2)");
    var states = walk.filter(aleator.data().ofColumns(Map.of("y", new double[] {1, 2, 4, 3})));
    show("filtering", String.valueOf(states.loglik()));

    OptionPrice price =
        aleator.montecarlo().seed(1).price("asian", 100, 0.2, 1).strike(100).steps(12).call();
    show("montecarlo", String.valueOf(price.estimate().interval()));

    IntegralValue area =
        aleator.integrate().quad(x -> Math.exp(-x * x), 0, Double.POSITIVE_INFINITY);
    show("integrate", area.value());

    double[] solution =
        aleator.linalg().solve(Matrix.of(new double[] {4, 1}, new double[] {1, 3}), 1, 2);
    show("linalg", Arrays.toString(solution));

    show("numerics", aleator.numerics().sum(1e100, 1, -1e100).value());
    show("signal", Arrays.toString(aleator.signal().fft(1, 2, 3, 4).real()));
  }

  private static double rosenbrock(double[] x) {
    return 100 * Math.pow(x[1] - x[0] * x[0], 2) + Math.pow(1 - x[0], 2);
  }

  private static Sale sale(RandomGenerator random) {
    boolean north = random.nextBoolean();
    double price = random.nextGaussian(north ? 9 : 11, 1.5);
    double chance = 1 / (1 + Math.exp(price - 10));
    return new Sale(price, north ? "north" : "south", random.nextDouble() < chance ? 1 : 0);
  }

  private static void show(String area, Object answer) {
    System.out.println(area + ": " + answer);
  }
}
