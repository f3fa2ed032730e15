package org.aleator.survival;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.regression.FittedModel;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.api.survival.CoxFit;
import org.aleator.api.survival.CoxModel;
import org.aleator.api.survival.SurvivalCurves;
import org.aleator.testing.References;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against R's survival, and at the edges. */
class SurvivalTest {
  private static final Table CARS = (Table) References.call("data:read @cars").answer();

  static Stream<String> references() throws IOException {
    return References.lines("reference.txt");
  }

  @ParameterizedTest
  @MethodSource("references")
  void agreesWithR(String line) {
    References.check(line);
  }

  private static Result<?> cox(Table data, String formula) {
    return Testbed.call("survival:cox --formula '" + formula + "' --data", data);
  }

  /** R's predict(coxph(Surv(years, failed) ~ weight + origin, cars), cars[1, ], type = "risk"). */
  @Test
  void aSavedFitPredictsAsItsOriginal() {
    Result<?> result = cox(CARS, "Surv(years, failed) ~ weight + origin");
    CoxFit fit = (CoxFit) result.answer();
    CoxModel saved = (CoxModel) Testbed.run(run -> FittedModel.read(result.fields(), run)).answer();
    Map<String, Object> row = Map.of("weight", 2.29, "origin", "asia");
    assertThat(fit.predict(row))
        .isCloseTo(0.6199788221, within(1e-7))
        .isEqualTo(saved.predict(row));
    assertThat(
            Testbed.call("survival:predict --times [6] --fit", result, "--newdata", CARS)
                .fields()
                .number("columns", "survival", 0))
        .isCloseTo(saved.survival(row, 6), within(1e-12));
    assertThat(saved.survival(row, 1e6)).isNaN();
  }

  /** R's anova of the two coxph fits. */
  @Test
  void nestedFitsCompareAndOtherStrataDoNot() {
    Result<?> small = cox(CARS, "Surv(years, failed) ~ weight");
    assertThat(
            Testbed.call(
                    "regression:compare", small, cox(CARS, "Surv(years, failed) ~ weight + origin"))
                .fields()
                .number("columns", "p_value", 1))
        .isCloseTo(0.1719641843, within(1e-8));
    assertThatThrownBy(
            () ->
                Testbed.call(
                    "regression:compare",
                    small,
                    cox(CARS, "Surv(years, failed) ~ weight + strata(origin)")))
        .hasMessageContaining("cannot be compared");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Surv(years, failed) ~ weight + I(1 - failed)",
        "Surv(years, failed) ~ log(years)",
        "Surv(years, failed) ~ weight + I(years > 8)"
      })
  void aMonotoneLikelihoodIsUndefined(String formula) {
    Result<?> result = cox(CARS, formula);
    assertThat(result.status()).as("%s", result.warnings()).isEqualTo(Status.UNDEFINED);
    assertThat(result.warnings().get(0)).contains("monotone").doesNotContain("weight");
  }

  @Test
  void aTermThatIsConstantInEachStratumIsNamed() {
    assertThat(
            ((CoxFit) cox(CARS, "Surv(years, failed) ~ weight + origin + strata(origin)").answer())
                .aliased())
        .contains(List.of("origineurope", "originusa"));
  }

  @Test
  void aDotLeavesOutTheColumnOfTheEvent() {
    CoxFit fit =
        (CoxFit)
            cox(CARS.select(List.of("years", "failed", "weight")), "Surv(years, failed == 1) ~ .")
                .answer();
    assertThat(fit.coefficients().terms()).containsExactly("weight");
  }

  @Test
  void aCurveThatRestsAtOneHalfHasItsMedianHalfWay() {
    SurvivalCurves curves =
        (SurvivalCurves)
            Testbed.call(
                    "survival:curve --formula t~1 --event 1 --data",
                    Table.of(Column.of("t", 1, 2, 4, 9)))
                .answer();
    assertThat(curves.median()).containsEntry("all", 3.0);
    assertThat(DoubleStream.of(0.5, 1, 3, 10).map(time -> curves.survival("all", time)).toArray())
        .containsExactly(new double[] {1, 0.75, 0.5, 0}, within(1e-15));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "years ~ weight ; --event",
        "Surv(years, faults) ~ weight ; 1 for an event",
        "Surv(years - 5, failed) ~ weight ; not negative",
        "Surv(years, failed) ~ weight:strata(origin) ; stand alone",
        "Surv(years, failed) ~ 1 ; survival:curve",
        "Surv(weight, years, failed) ~ power ; late entry"
      })
  void badInputIsRefused(String formula, String message) {
    assertThatThrownBy(() -> cox(CARS, formula))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
