package org.aleator.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.aleator.api.Arguments;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.platform.Platform;
import org.aleator.api.platform.Settings;
import org.aleator.api.regression.FittedModel;
import org.aleator.api.regression.GeneralizedLinearRegression;
import org.aleator.api.regression.GlmFamily;
import org.aleator.api.regression.GlmFit;
import org.aleator.api.regression.GlmProblem;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.regression.RegressionFit;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.embed.Aleator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A family, a link and a penalty from outside, each one class that sees only the API. */
class RegressionPluginIT {
  private static final String API = "import org.aleator.api.regression.*;";

  private static final String TWEEDIE =
      API
          + """
      @Component @Algorithm(name = "tweedie", summary = "The variance is a power of the mean")
      public record Tweedie(@Option(value = "The power", above = 1, below = 2) double power) implements GlmFamily {
        public Tweedie() { this(1.5); }
        public String defaultLink() { return "log"; }
        public double variance(double mu) { return Math.pow(mu, power); }
        public double deviance(double y, double mu) {
          double a = 1 - power, b = 2 - power;
          return 2 * (Math.pow(y, b) / (a * b) - y * Math.pow(mu, a) / a + Math.pow(mu, b) / b);
        }
        public Interval support() { return new Interval(0, Double.POSITIVE_INFINITY); }
      }""";

  private static final String POWER_LINK =
      API
          + """
      @Component @Algorithm(name = "power", summary = "A power of the mean")
      public record PowerLink(@Option("The exponent") double exponent) implements Link {
        public PowerLink() { this(0.5); }
        public double link(double mu) { return Math.pow(mu, exponent); }
        public double mean(double eta) { return Math.pow(eta, 1 / exponent); }
        public double slope(double eta, double mu) { return mu / (eta * exponent); }
      }""";

  private static final String PINBALL =
      API
          + """
      @Component @Algorithm(name = "asymmetric", summary = "A lasso that costs more below zero")
      public record Asymmetric(@Option(value = "The factor below zero", min = 1) double below) implements Penalty {
        public Asymmetric() { this(2); }
        public double value(double b, double lambda) { return lambda * (b < 0 ? -below * b : b); }
        public double shrink(double z, double c, double lambda) {
          return (z > lambda ? z - lambda : z < -below * lambda ? z + below * lambda : 0) / c;
        }
      }""";

  /** Two groups with the means 2 and 6. */
  private static final Table GROUPS =
      Table.of(Column.of("x", 0, 0, 0, 1, 1, 1), Column.of("y", 0, 2, 4, 3, 6, 9));

  @TempDir Path scratch;

  private void install(
      Platform platform, String name, String source, String kind, String algorithm) {
    platform
        .call(
            "plugin:install", Arguments.of("file", new TestBundle(scratch, name).build(1, source)))
        .answer();
    Result<?> checked =
        platform.call("algo:check", Arguments.of("kind", kind).and("name", algorithm));
    assertThat(checked.status()).as("%s", checked.warnings()).isEqualTo(Status.OK);
  }

  private static Arguments model(Table data, String formula) {
    return Arguments.of("data", data).and("formula", formula);
  }

  @Test
  void aFamilyFitsAndItsFitLetsGoOfIt() throws InterruptedException {
    try (Platform platform = Aleator.start()) {
      install(platform, "tweedie", TWEEDIE, "glm-family", "tweedie");
      Fields fit =
          platform
              .call(
                  "regression:glm",
                  model(GROUPS, "y ~ x").and("family", "tweedie").and("power", 1.25))
              .fields();
      // Pearson's dispersion, and the variance of the log of a mean of three.
      double dispersion = (8 / Math.pow(2, 1.25) + 18 / Math.pow(6, 1.25)) / 4;
      assertThat(fit.number("estimate", "x")).isCloseTo(Math.log(3), within(1e-8));
      assertThat(fit.number("se", "x"))
          .isCloseTo(
              Math.sqrt(dispersion * (Math.pow(2, -0.75) + Math.pow(6, -0.75)) / 3), within(1e-6));

      List<WeakReference<ClassLoader>> loader = new ArrayList<>();
      List<GlmFit> typed = new ArrayList<>();
      platform
          .run(
              run -> {
                loader.add(
                    new WeakReference<>(
                        run.use(GlmFamily.class, "tweedie").getClass().getClassLoader()));
                return typed.add(
                    run.use(GeneralizedLinearRegression.class)
                        .fit(
                            GlmProblem.of(ModelSpecification.of(GROUPS, "y ~ x"), "tweedie"), run));
              })
          .answer();
      platform.call(Settings.seeded(1), List.of("plugin:remove", "tweedie")).answer();
      for (int i = 0; i < 200 && loader.get(0).get() != null; i++) {
        System.gc();
        Thread.sleep(20);
      }
      assertThat(loader.get(0).get()).isNull();
      assertThat(typed.get(0).predict(Map.of("x", 1))).isCloseTo(6, within(1e-7));
    }
  }

  @Test
  void aSavedFitKeepsTheOptionsOfItsLink() {
    try (Platform platform = Aleator.start()) {
      install(platform, "powerlink", POWER_LINK, "link", "power");
      Path file = scratch.resolve("fit.json");
      platform
          .call(
              "regression:glm",
              model(GROUPS, "y ~ x")
                  .and("family", "poisson")
                  .and("link", "power")
                  .and("exponent", 0.25)
                  .and("out", file.toString()))
          .answer();
      Result<?> predicted =
          platform.call(
              "regression:predict", Arguments.of("fit", file.toString()).and("newdata", GROUPS));
      assertThat(predicted.fields().numbers("estimate"))
          .containsExactly(new double[] {2, 2, 2, 6, 6, 6}, within(1e-6));
    }
  }

  /** With orthonormal columns, each coefficient is the penalty's step from least squares. */
  @Test
  void aPenaltyFitsAndHasAPath() {
    Table signs =
        Table.of(
            Column.of("u", 1, 1, -1, -1),
            Column.of("v", 1, -1, 1, -1),
            Column.of("y", 1, 5, -5, -1));
    try (Platform platform = Aleator.start()) {
      install(platform, "asymmetric", PINBALL, "penalty", "asymmetric");
      Arguments problem = model(signs, "y ~ u + v").and("penalty", "asymmetric").and("below", 3);
      assertThat(
              platform
                  .call("regression:penalized", problem.and("lambda", 0.5))
                  .fields()
                  .numbers("estimate"))
          .containsExactly(new double[] {0, 2.5, -0.5}, within(1e-10));
      assertThat(
              platform
                  .call("regression:penalized", problem.and("select", "aic"))
                  .fields()
                  .number("path", "lambda", 0))
          .isCloseTo(3, within(1e-9));
    }
  }

  @Test
  void aFitPredictsAfterItsPlatformHasClosed() {
    FittedModel model;
    try (Platform platform = Aleator.start()) {
      model =
          ((RegressionFit)
                  platform
                      .call(
                          "regression:glm",
                          model(GROUPS, "y ~ poly(x, 1, raw = TRUE)").and("family", "poisson"))
                      .answer())
              .model();
    }
    assertThat(model.predict(Map.of("x", 2))).isCloseTo(18, within(1e-6));
  }
}
