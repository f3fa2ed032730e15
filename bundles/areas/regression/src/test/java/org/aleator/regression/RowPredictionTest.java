package org.aleator.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.data.Table;
import org.aleator.api.regression.FittedModel;
import org.aleator.api.regression.RegressionFit;
import org.aleator.api.result.Result;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * One row without a job, against the same row in a table, whose values ReferenceTest takes from R.
 */
class RowPredictionTest {
  private static final Table CARS =
      (Table) Testbed.call("data:read " + ReferenceTest.CARS).answer();

  private static Map<String, Object> row(int i) {
    Map<String, Object> row = new HashMap<>();
    CARS.columns()
        .forEach(
            column ->
                row.put(
                    column.name(),
                    column.isNumeric() ? (Object) column.numbers()[i] : column.cell(i)));
    return row;
  }

  private static Result<?> fit(String line) {
    return Testbed.call("regression:" + line + " --data", CARS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ols --formula 'mpg ~ .'",
        "ols --formula 'mpg ~ weight * origin * power - 1'",
        "ols --formula 'mpg ~ origin:poly(weight, 2) + ns(power, df = 3) + bs(years, df = 4)'",
        "ols --formula 'mpg ~ relevel(origin, \"usa\") / log(weight) + factor(faults > 1)'",
        "ols --formula 'mpg ~ I(weight > 3):origin + I(-power^2 / 2 - 1) + scale(years) + I(weight - mean(weight))'",
        "ols --formula 'mpg ~ lgamma(weight) + fmax(power, 100) + I(years > 5 ? 1 : weight) + sin(pi * weight)'",
        "ols --formula 'mpg ~ weight + I(2 * weight) + fourier(power, 2) + factor(faults)'",
        "glm --formula 'faults ~ weight + origin + offset(log(years))' --family poisson",
        "glm --formula 'I(faults > 1) ~ weight' --family binomial --link probit",
        "glm --formula 'faults ~ weight' --family negative-binomial",
        "nls --formula 'mpg ~ a * exp(-b * (weight - mean(weight)))' --start a=40,b=0.1",
        "robust --formula 'mpg ~ weight + origin'",
        "penalized --formula 'mpg ~ .' --lambda 0.1",
        "additive --formula 'mpg ~ s(weight) + power'",
        "smooth --formula 'mpg ~ weight'"
      })
  void aRowAgreesWithATableBeforeAndAfterSaving(String line) {
    Result<?> result = fit(line);
    RegressionFit fit = (RegressionFit) result.answer();
    FittedModel saved =
        Testbed.run(run -> Optional.of(FittedModel.read(result.fields(), run)))
            .answer()
            .orElseThrow();
    for (int i = 0; i < CARS.rowCount(); i++) {
      assertThat(fit.predict(row(i)))
          .isCloseTo(fit.values().fitted()[i], within(1e-9))
          .isEqualTo(saved.predict(row(i)));
    }
  }

  @Test
  void badRowsAreRefusedAndGapsGiveNaN() {
    RegressionFit fit = (RegressionFit) fit("ols --formula 'mpg ~ weight + origin'").answer();
    assertThatThrownBy(() -> fit.predict(Map.of("wieght", 3, "origin", "usa")))
        .hasMessageContaining("\"weight\"");
    assertThatThrownBy(() -> fit.predict(Map.of("weight", 3, "origin", "us")))
        .hasMessageContaining("new level");
    assertThatThrownBy(() -> fit.predict(Map.of("weight", "3", "origin", "usa")))
        .hasMessageContaining("as numbers");
    assertThat(fit.predict(Map.of("weight", Double.NaN, "origin", "usa"))).isNaN();
    Map<String, Object> gap = row(0);
    gap.put("origin", null);
    assertThat(fit.predict(gap)).isNaN();
  }

  @Test
  void aTermOfOtherRowsIsRefused() {
    RegressionFit fit =
        (RegressionFit) fit("ols --formula 'mpg ~ cumulative_sum(weight)'").answer();
    assertThatThrownBy(() -> fit.predict(row(0))).hasMessageContaining("one row alone");
  }
}
