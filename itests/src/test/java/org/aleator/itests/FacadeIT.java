package org.aleator.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.data.Table;
import org.aleator.api.em.LatentClassModel;
import org.aleator.api.facade.Regression.Family;
import org.aleator.api.facade.Stats;
import org.aleator.api.function.Point;
import org.aleator.api.learning.PcaFit;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.montecarlo.MeanEstimate;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.platform.Platform;
import org.aleator.api.platform.Settings;
import org.aleator.api.regression.FittedModel;
import org.aleator.api.regression.GlmFit;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Interval;
import org.aleator.api.result.InvalidAnswerException;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.embed.Aleator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The typed front door gives what the commands give, and what closed forms say. */
class FacadeIT {
  private static final String CARS = "examples/data/cars.csv";
  private static Platform aleator;
  private static Table cars;

  @BeforeAll
  static void start() {
    aleator = Aleator.start();
    cars = aleator.data().read(Path.of(CARS));
  }

  @AfterAll
  static void stop() {
    aleator.close();
  }

  private static Result<?> command(String line) {
    return aleator.call(Settings.defaults(), Arguments.words(line.replace("CARS", CARS)));
  }

  @Test
  void theBitsAreThoseOfTheCommands() {
    Interval ci =
        aleator.bootstrap().of(cars.column("mpg").numbers(), Stats::median).seed(1).bca(0.9);
    assertThat(new double[] {ci.lower(), ci.upper()})
        .isEqualTo(
            command("bootstrap:ci --data CARS --stat median(mpg) --level 0.9 --seed 1")
                .fields()
                .numbers("intervals", "bca"));
    assertThat(
            aleator
                .regression()
                .glm(cars, "failed ~ years", Family.BINOMIAL.link("probit"))
                .deviance())
        .isEqualTo(
            command(
                    "regression:glm --data CARS --formula failed~years --family binomial --link probit")
                .number("deviance"));
    assertThat(aleator.learning().seed(2).scaled().cluster(cars, 3, "mpg", "power").within())
        .isEqualTo(
            command("learning:cluster --data CARS --columns mpg,power --k 3 --scale --seed 2")
                .number("within"));
    assertThat(aleator.em().seed(3).mixture(cars, 2, "mpg").weights())
        .isEqualTo(
            command("em:mixture --data CARS --columns mpg --k 2 --seed 3")
                .fields()
                .numbers("weights"));
    assertThat(aleator.variates().seed(4).draw("gamma(2, 3)", 5))
        .isEqualTo(
            command("variates:draw --dist gamma(2,3) --n 5 --seed 4").fields().numbers("values"));
    assertThat(aleator.rng().seed(5).uniforms(3))
        .isEqualTo(command("rng:draw --n 3 --seed 5").fields().numbers("values"));
    assertThat(aleator.rng().seed(5).method("pcg64").stream().nextLong())
        .isEqualTo(
            command("rng:draw --n 1 --raw --method pcg64 --seed 5").fields().get("values", 0)
                    instanceof Number raw
                ? raw.longValue()
                : 0);
  }

  @Test
  void lambdasMeetClosedForms() {
    assertThat(
            aleator
                .optimize()
                .minimize(x -> Math.pow(x[0] - 3, 2) + Math.pow(x[1] + x[0], 2), 0, 0)
                .x())
        .containsExactly(new double[] {3, -3}, within(1e-5));
    assertThat(
            aleator
                .optimize()
                .lower(1, Double.NEGATIVE_INFINITY)
                .minimize(x -> x[0] * x[0] + Math.pow(x[1] - 2, 2), 4, 4)
                .x())
        .containsExactly(new double[] {1, 2}, within(1e-5));
    assertThat(aleator.optimize().root(x -> x * x - 2, 0, 2).x()[0])
        .isCloseTo(Math.sqrt(2), within(1e-12));
    assertThat(
            aleator.optimize().root(List.of(x -> x[0] * x[1] - 6, x -> x[0] - x[1] - 1), 4, 1).x())
        .containsExactly(new double[] {3, 2}, within(1e-9));
    assertThat(aleator.integrate().quad(x -> Math.exp(-x), 0, Double.POSITIVE_INFINITY).value())
        .isCloseTo(1, within(1e-10));
    assertThat(
            aleator
                .integrate()
                .cubature(x -> x[0] * x[1] * x[1], new double[] {0, 0}, new double[] {1, 3})
                .value())
        .isCloseTo(4.5, within(1e-9));
    assertThat(aleator.numerics().derivative(Math::sin, 1).value())
        .isCloseTo(Math.cos(1), within(1e-10));
    MeanEstimate third =
        aleator.montecarlo().seed(1).draws(100_000).mean(stream -> Math.pow(stream.uniform(), 2));
    assertThat(third.estimate()).isCloseTo(1.0 / 3, within(4 * third.se()));
    var normal =
        aleator
            .mcmc()
            .of(x -> -Math.pow(x[0] - 2, 2) / 2, 0)
            .seed(1)
            .sample()
            .parameters()
            .get("x[1]");
    assertThat(normal.mean()).isCloseTo(2, within(4 * normal.mcse()));
    assertThat(Stats.mean(aleator.variates().seed(1).between(0, 1).draw(x -> Math.log(x), 10_000)))
        .isCloseTo(2.0 / 3, within(4 * Math.sqrt(1 / 18e4)));
  }

  /**
   * With one common effect, the posterior is normal with the mean 6.592 and the deviation 3.771.
   */
  @Test
  void theBayesianWorkflowMeetsClosedForms() {
    var pooled =
        aleator
            .mcmc()
            .stan(Path.of("examples/models/schools-pooled.stan"))
            .data(Path.of("examples/data/schools.json"))
            .seed(1);
    assertThat(pooled.generateFromPrior().parameters().get("mu").sd()).isCloseTo(10, within(0.8));
    assertThat(pooled.approximate().parameters().get("mu").mean()).isCloseTo(6.592, within(0.24));
    var fit = pooled.saveWarmup().sample();
    assertThat(fit.warmup()).isPresent();
    var again = pooled.generate(fit.draws());
    assertThat(again.parameters().get("y_rep[1]").sd())
        .isCloseTo(Math.hypot(15, 3.771), within(0.7));
    var both = aleator.mcmc().compare(Map.of("fit", fit.draws(), "again", again.draws()));
    assertThat(both.comparison().orElseThrow().get(1).difference()).isCloseTo(0, within(1e-9));
    assertThat(both.estimate()).isCloseTo(-30.453, within(0.1));
    assertThat(pooled.warmup(100).draws(400).calibrate(20).calibrated()).isTrue();
  }

  @Test
  void arraysMeetClosedForms() {
    Matrix a = Matrix.of(new double[] {4, 2}, new double[] {2, 10});
    assertThat(aleator.linalg().solve(a, 8, 22))
        .containsExactly(new double[] {1, 2}, within(1e-14));
    assertThat(aleator.linalg().cholesky(a).values())
        .containsExactly(new double[] {2, 0, 1, 3}, within(1e-14));
    assertThat(aleator.linalg().inverse(a).get(0, 1)).isCloseTo(-2 / 36.0, within(1e-15));
    assertThat(aleator.linalg().logDeterminant(a)).isCloseTo(Math.log(36), within(1e-14));
    double[] spectrum = {7 + Math.sqrt(13), 7 - Math.sqrt(13)};
    assertThat(aleator.linalg().eigen(a).values()).containsExactly(spectrum, within(1e-13));
    assertThat(aleator.linalg().svd(a).values()).containsExactly(spectrum, within(1e-13));
    assertThat(aleator.signal().inverseFft(aleator.signal().fft(1, 2, 3)).real())
        .containsExactly(new double[] {1, 2, 3}, within(1e-14));
    assertThat(aleator.signal().convolve(new double[] {1, 1}, new double[] {1, 2}))
        .containsExactly(new double[] {1, 3, 2}, within(1e-14));
    assertThat(aleator.numerics().moments(1, 2, 6).variance()).isCloseTo(7, within(1e-14));
    assertThat(
            aleator
                .numerics()
                .interpolate(new double[] {0, 1, 2, 3}, new double[] {0, 2, 4, 6}, 1.5))
        .containsExactly(new double[] {3}, within(1e-14));
    assertThat(aleator.variates().quantile("exponential(2)", 0.5))
        .isCloseTo(Math.log(2) / 2, within(1e-15));
    assertThat(aleator.variates().cdf("normal(0, 1)", 0)).isEqualTo(0.5);
    assertThat(aleator.rng().option("scramble", false).points(2, 3).row(1))
        .containsExactly(0.5, 0.5, 0.5);
    assertThat(aleator.optimize().mle("exponential", new double[] {1, 2, 3}).estimate().values()[0])
        .isCloseTo(0.5, within(1e-6));
  }

  @Test
  void aFittedStateSpaceModelForecasts() {
    Table series = aleator.data().read(Path.of("examples/data/level.csv"));
    var model =
        aleator.filtering().model("x ~ normal(0, 10)", "x ~ normal(x_prev, q)", "y ~ normal(x, r)");
    var fit = model.fit(series, Point.of(List.of("q", "r"), 1, 1));
    var fitted = model.parameters(fit.estimate());
    var filtered = fitted.filter(series);
    assertThat(filtered.loglik()).isCloseTo(fit.loglik(), within(1e-9));
    // A random walk's forecast is its last filtered mean, and there the smoother agrees too.
    int last = series.rowCount() - 1;
    assertThat(
            new double[] {
              fitted.forecast(series, 2).observations().get("y").mean()[1],
              fitted.smooth(series).states().get("x").mean()[last]
            })
        .containsOnly(new double[] {filtered.states().get("x").mean()[last]}, within(1e-9));
  }

  @Test
  void savedModelsPredictAsBefore() {
    GlmFit fit = aleator.regression().glm(cars, "failed ~ log(years) + origin", Family.BINOMIAL);
    FittedModel loaded = aleator.regression().load(aleator.regression().save(fit));
    Map<String, Object> row = Map.of("years", 12.19, "origin", "asia");
    assertThat(loaded.predict(row))
        .isEqualTo(fit.predict(row))
        .isCloseTo(
            aleator.regression().predict(loaded, cars, 0.9).column("prediction").numbers()[0],
            within(1e-14));
    LatentClassModel mixture = aleator.em().seed(1).mixture(cars, 2, "mpg").model();
    assertThat(
            aleator.em().predict(aleator.em().load(aleator.em().save(mixture)), cars).logDensity())
        .isEqualTo(aleator.em().predict(mixture, cars).logDensity());
    PcaFit pca = aleator.learning().pca(cars, "mpg", "power");
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    aleator.learning().save(pca, saved);
    assertThat(
            Fields.of(
                aleator
                    .learning()
                    .predict(
                        aleator.learning().load(new ByteArrayInputStream(saved.toByteArray())),
                        cars)))
        .isEqualTo(Fields.of(aleator.learning().predict(pca.model(), cars)));
    assertThatThrownBy(() -> aleator.em().load("{\"model\": 3"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not valid JSON");
  }

  @Test
  void anInvalidAnswerThrowsWithItsReasonItsPartialResultAndItsCause() {
    assertThatThrownBy(
            () ->
                aleator
                    .optimize()
                    .option("max-iterations", 2)
                    .method("nelder-mead")
                    .minimize(x -> x[0] * x[0], 5))
        .isInstanceOfSatisfying(
            InvalidAnswerException.class,
            e -> {
              assertThat(e.result().status()).isEqualTo(Status.NOT_CONVERGED);
              assertThat(e.reason()).contains("2");
              assertThat(e.partial(Minimum.class).orElseThrow().value()).isLessThanOrEqualTo(25);
            });
    RuntimeException mine = new IllegalStateException("the database is down");
    assertThatThrownBy(
            () ->
                aleator
                    .bootstrap()
                    .of(
                        new double[] {1, 2, 3},
                        x -> {
                          throw mine;
                        })
                    .bca(0.9))
        .isInstanceOf(InvalidAnswerException.class)
        .cause()
        .isSameAs(mine);
    assertThatThrownBy(() -> aleator.regression().option("wieghts", "mpg").ols(cars, "mpg ~ power"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--weights");
  }

  @Test
  void warningsReachTheCaller() {
    List<String> heard = new ArrayList<>();
    Table gappy =
        aleator
            .data()
            .ofColumns(Map.of("x", List.of(1, 2, 3, 4), "y", Arrays.asList(1.0, null, 2.5, 5.0)));
    aleator.regression().onWarning(heard::add).ols(gappy, "y ~ x");
    assertThat(heard).anyMatch(warning -> warning.contains("Left out 1 of 4"));
  }
}
