package org.aleator.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.result.Result;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Summaries of columns with missing values, and of logical columns. The values are arithmetic. */
class SummariesTest {
  private static final Scope DATA =
      Scope.empty()
          .with(
              Table.of(
                  Column.of("x", 1, Double.NaN, 3, 8, 4),
                  Column.of("y", 2, 10, 4, 6, 8),
                  Column.ofText("ill", "TRUE", "FALSE", "TRUE", null, "FALSE")));

  private static Result<double[]> evaluated(String text) {
    return Testbed.run(run -> run.use(Language.class).formula(text, DATA, run).evaluate());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "mean(x); 4",
        "median(x) + max(x); 11.5",
        "sum(x) / size(x); 4",
        "mean(y) / mean(x); 1.25",
        "mean((x - mean(x))^2); 6.5",
        "mean(y[x > 2]); 6",
        "mean(ill); 0.5",
        "mean(y[ill]) - mean(y[!ill]); -6"
      })
  void aDerivedColumnAndAStatisticAgree(String text, double expected) {
    Result<double[]> derived = evaluated(text);
    assertThat(derived.answer()[0]).isCloseTo(expected, within(1e-14));
    assertThat(derived.warnings()).singleElement().asString().contains("Left out 1 of 5 rows");
    Result<Double> statistic =
        Testbed.run(
            run -> {
              Formula formula = run.use(Language.class).formula(text, DATA, run);
              Table rows = DATA.table().complete(formula.columns(), run);
              return formula.in(DATA.with(rows)).statistic().of(rows, run);
            });
    assertThat(statistic.answer()).isCloseTo(expected, within(1e-14));
  }

  @Test
  void everyRowKeepsItsPlace() {
    assertThat(evaluated("y - mean(x)").answer()).containsExactly(-2, 6, 0, 2, 4);
    assertThat(evaluated("is_nan(x) ? mean(x) : x").answer()).containsExactly(1, 4, 3, 8, 4);
    assertThat(evaluated("sum(is_nan(x)) + size(x)").answer()).containsExactly(6);
    assertThat(evaluated("mean(x[3:4])").answer()).containsExactly(5.5);
  }

  @Test
  void transposeMakesARow() {
    assertThat(evaluated("transpose([1, 2]) * [[1, 2], [3, 4]] * [1, 2]").answer())
        .containsExactly(27);
  }
}
