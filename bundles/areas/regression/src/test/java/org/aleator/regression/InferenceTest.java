package org.aleator.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.stream.Stream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.regression.GlmFit;
import org.aleator.api.result.Result;
import org.aleator.testing.References;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Sandwich errors, further families and the examination of fits: against R, and at the edges. */
class InferenceTest {
  static Stream<String> references() throws IOException {
    return References.lines("inference.txt");
  }

  @ParameterizedTest
  @MethodSource("references")
  void agreesWithR(String line) {
    References.check(line);
  }

  private static Result<?> fit(String line) {
    return References.call("regression:" + line + " --data @cars");
  }

  @Test
  void fewClustersAreWarnedOf() {
    Result<?> result = fit("ols --formula mpg~weight+power+years --se cluster --group origin");
    assertThat(result.warnings()).anyMatch(text -> text.contains("only 3 clusters"));
    assertThat(result.fields().get("f")).isNull();
  }

  /** At a row of zeros, the prediction is the intercept. */
  @Test
  void aSavedFitPredictsWithItsSandwich() {
    Result<?> result = fit("ols --formula mpg~weight --se hc3");
    assertThat(
            Testbed.call(
                    "regression:predict", result, "--newdata", Table.of(Column.of("weight", 0)))
                .fields()
                .number("se", 0))
        .isCloseTo(result.fields().number("se", "(Intercept)"), within(1e-12));
  }

  @Test
  void countsWithoutOverdispersionHaveThePoissonFit() {
    Result<?> result =
        Testbed.call(
            "regression:glm --formula y~1 --family negative-binomial --data",
            Table.of(Column.of("y", 3, 4, 5, 4, 3, 5)));
    assertThat(result.fields().number("theta")).isInfinite();
    assertThat(result.fields().number("se", "(Intercept)"))
        .isCloseTo(Math.sqrt(1.0 / 24), within(1e-8));
    assertThat(result.warnings()).anyMatch(text -> text.contains("poisson"));
  }

  @Test
  void theOddsRatioOfTwoGroupsIsTheirCrossRatio() {
    Table groups = Table.of(Column.of("x", 0, 1), Column.of("yes", 8, 19), Column.of("no", 22, 11));
    GlmFit fit =
        (GlmFit)
            Testbed.call(
                    "regression:glm --formula 'cbind(yes, no) ~ x' --family binomial --data",
                    groups)
                .answer();
    Table ratios = fit.ratios().orElseThrow();
    assertThat(ratios.column("odds_ratio").numbers())
        .containsExactly(new double[] {4.75}, within(1e-8));
    assertThat(ratios.column("upper").numbers()[0])
        .isCloseTo(
            4.75 * Math.exp(1.959963985 * Math.sqrt(1.0 / 8 + 1.0 / 19 + 1.0 / 22 + 1.0 / 11)),
            within(1e-5));
  }

  @Test
  void whatCannotBeComparedIsRefused() {
    Result<?> base = fit("ols --formula mpg~weight");
    Table fewer = (Table) References.call("data:read @cars --filter 'weight > 2.5'").answer();
    assertThatThrownBy(
            () ->
                Testbed.call(
                    "regression:compare",
                    base,
                    Testbed.call("regression:ols --formula mpg~weight+power --data", fewer)))
        .hasMessageContaining("different rows");
    assertThatThrownBy(
            () ->
                Testbed.call(
                    "regression:compare", base, fit("ols --formula log(mpg)~weight+power")))
        .hasMessageContaining("different responses");
    assertThatThrownBy(
            () ->
                Testbed.call(
                    "regression:compare",
                    base,
                    fit("ols --formula mpg~weight+power --weights years")))
        .hasMessageContaining("different weights");
    assertThatThrownBy(() -> Testbed.call("regression:diagnose", base, "--data", fewer))
        .hasMessageContaining("the table that was fitted");
    Result<?> unnested = Testbed.call("regression:compare", base, fit("ols --formula mpg~power"));
    assertThat(unnested.fields().number("columns", "p_value", 1)).isNaN();
    assertThat(unnested.warnings()).anyMatch(text -> text.contains("not nested"));
  }
}
