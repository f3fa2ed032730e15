package org.aleator.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import org.aleator.api.Arguments;
import org.aleator.api.bootstrap.SignificanceProblem.Alternative;
import org.aleator.api.data.Table;
import org.aleator.api.facade.Regression;
import org.aleator.api.filtering.ArimaFit;
import org.aleator.api.filtering.ArimaModel;
import org.aleator.api.mixed.MixedFit;
import org.aleator.api.platform.Platform;
import org.aleator.api.platform.Settings;
import org.aleator.api.regression.GlmFit;
import org.aleator.api.regression.StandardErrors;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.api.survival.CoxFit;
import org.aleator.embed.Aleator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Tests, mixed models, survival and ARIMA on real Felix: from Java, saved and loaded, and as
 * statistics.
 */
class ModelsIT {
  private static Platform aleator;

  @BeforeAll
  static void start() {
    aleator = Aleator.start();
  }

  @AfterAll
  static void stop() {
    aleator.close();
  }

  private static Result<?> call(String line) {
    return aleator.call(
        Settings.seeded(1), Arguments.words(line.replaceAll("@(\\w+)", "examples/data/$1.csv")));
  }

  private static Table table(String name) {
    return (Table) call("data:read @" + name).answer();
  }

  @Test
  void testsHaveTypedEntries() {
    double[] x = {1, 2, 3};
    double[] y = {4, 6, 8};
    assertThat(
            aleator
                .test()
                .method("wilcoxon")
                .alternative(Alternative.LESS)
                .level(0.9)
                .location(x, y)
                .pValue())
        .isCloseTo(0.05, within(1e-15));
    assertThat(aleator.test().paired(x, y).statistic()).isCloseTo(-4 * Math.sqrt(3), within(1e-12));
    assertThat(aleator.test().location(x, 2).interval().contains(2)).isTrue();
    assertThat(aleator.test().correlation(x, y).estimate()).isEqualTo(1);
    assertThat(aleator.test().distribution(x, y).pValue()).isCloseTo(0.1, within(1e-15));
    assertThat(aleator.test().normality(x).statistic()).isCloseTo(1, within(1e-15));
    assertThat(aleator.test().table(new double[] {19, 8}, new double[] {11, 22}).estimate())
        .isEqualTo(4.75);
    assertThat(aleator.test().proportion(0, 5, 0.5).pValue()).isCloseTo(1.0 / 16, within(1e-15));
    assertThat(aleator.test().adjust(0.25, Double.NaN, 0.125))
        .containsExactly(new double[] {0.25, Double.NaN, 0.25});
  }

  @Test
  void fitsSaveLoadAndCompare() {
    Regression regression = aleator.regression();
    Table plots = table("plots");
    MixedFit mixed =
        regression.mixed(plots, "pests ~ week + (1 | plot)", Regression.Family.POISSON);
    Map<String, Object> row = Map.of("week", 3, "plot", "p07", "weight", 3, "origin", "usa");
    assertThat(regression.load(regression.save(mixed)).predict(row)).isEqualTo(mixed.predict(row));
    GlmFit plain = regression.glm(plots, "pests ~ week", Regression.Family.POISSON);
    assertThat(regression.compare(plain, mixed).aic(1)).isCloseTo(mixed.aic(), within(1e-9));
    assertThat(regression.drop(plain).aic(0)).isCloseTo(plain.aic().orElseThrow(), within(1e-9));
    assertThat(Arrays.stream(regression.influence(plain).leverage()).sum())
        .isCloseTo(2, within(1e-6));
    assertThat(
            regression
                .errors(StandardErrors.clustered("plot"))
                .ols(plots, "height ~ week")
                .clusters())
        .contains(24);

    CoxFit cox = aleator.survival().cox(table("cars"), "years ~ weight + strata(origin)", "failed");
    assertThat(aleator.survival().load(aleator.survival().save(cox)).survival(row, 5))
        .isEqualTo(cox.model().survival(row, 5))
        .isBetween(0.0, 1.0);
    assertThat(aleator.survival().curves(table("cars"), "years ~ origin", "failed").median())
        .hasSize(3);

    double[] gappy = table("sales").column("sales").numbers().clone();
    gappy[40] = Double.NaN;
    ArimaFit arima = aleator.filtering().arima().order(0, 1, 1).seasonal(0, 1, 1, 12).fit(gappy);
    ArimaModel loaded = aleator.filtering().arima().load(aleator.filtering().arima().save(arima));
    assertThat(aleator.filtering().arima().forecast(loaded, 3, 0.9).mean()[0])
        .isEqualTo(arima.model().predict(Map.of()));
  }

  /**
   * The resamples' spread is near the fit's own error: within a factor of 2, which is some seven of
   * its standard errors.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "@patients ; test:location --formula days~treatment ; --method ordinary ; se",
        "@cars ; survival:cox --formula years~weight --event failed ; --method ordinary ; se/weight",
        "@cars ; survival:curve --formula years~1 --event failed --at 6 ; --method ordinary ; se/all",
        "@plots ; regression:mixed --formula height~week+(week|plot) ; --group plot ; se/week",
        "@levels ; filtering:arima --order [1,0,0] ; --method moving-block ; se/ar1"
      })
  void eachIsAStatisticOfTheBootstrap(String data, String command, String scheme, String error) {
    Result<?> resampled =
        call(
            "bootstrap:ci --data "
                + data
                + " --stat '"
                + command
                + "' --replicates 100 --interval percentile "
                + scheme);
    assertThat(resampled.status()).as("%s", resampled.warnings()).isEqualTo(Status.OK);
    Object[] path = error.split("/", -1);
    double own = call(command + " --data " + data).fields().number(path);
    double se =
        resampled.fields().get("se") instanceof Fields
            ? resampled.fields().number(path)
            : resampled.fields().number("se");
    assertThat(se / own).isBetween(0.5, 2.0);
  }

  /**
   * Each estimate is about unbiased, so the mean of 60 is within four of its standard errors of the
   * truth.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "test:location --columns y ; --draw 'y ~ normal(1, 1)' ; 1",
        "survival:cox --formula t~x --event 1 ; --draw 'x ~ normal(0, 1)' --draw 't ~ exponential(exp(x / 2))' --parameter x ; 0.5",
        "regression:mixed --formula y~x+(1|g) ; --draw 'g ~ binomial(12, 0.5)' --draw 'x ~ normal(0, 1)' --draw 'y ~ normal(x + sin(g), 1)' --parameter x ; 1",
        "filtering:arima --order [0,0,1] ; --draw 'y ~ normal(2, 1)' --parameter intercept ; 2"
      })
  void eachIsAStatisticOfAStudy(String command, String design, double truth) {
    Result<?> study =
        call(
            "montecarlo:study --command '"
                + command
                + "' "
                + design
                + " --rows 150 --replicates 60 --truth "
                + truth);
    assertThat(study.status()).as("%s", study.warnings()).isEqualTo(Status.OK);
    assertThat(study.fields().number("estimate"))
        .isCloseTo(truth, within(4 * study.fields().number("se")));
  }
}
