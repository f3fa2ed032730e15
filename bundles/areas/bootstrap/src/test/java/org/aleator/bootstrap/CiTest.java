package org.aleator.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.aleator.api.InputException;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.Replicates;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.result.Result;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CiTest {
  /** Survival times of seven treated mice, from Efron and Tibshirani (1993). */
  private static final Table MICE = Table.of(Column.of("days", 94, 197, 16, 38, 99, 141, 23));

  private static Result<?> ci(String options, Table data) {
    return Testbed.call("bootstrap:ci " + options + " --data", data);
  }

  /**
   * The ideal standard errors are known by enumeration. With 200,000 replicates, 1% is over 5 of
   * their own errors.
   */
  @ParameterizedTest
  @CsvSource({"mean(days), 86.857142857142857, 23.36352", "median(days), 94, 37.83467"})
  void theStandardErrorIsTheIdealOne(String statistic, double estimate, double se) {
    Result<?> result = ci("--replicates 200000 --stat " + statistic, MICE);
    assertThat(result.number("estimate")).isCloseTo(estimate, within(1e-12));
    assertThat(result.number("se")).isCloseTo(se, withinPercentage(1));
  }

  /**
   * scipy.stats.bootstrap((np.arange(1, 31.0)**3 / 1000,), np.mean, n_resamples=4_000_000,
   * method=...).
   */
  @ParameterizedTest
  @CsvSource({"bca, 4.690, 10.533", "percentile, 4.470, 10.209", "basic, 4.206, 9.945"})
  void theIntervalsAreScipys(String method, double lower, double upper) {
    Table cubes =
        Table.of(
            Column.of(
                "x", IntStream.rangeClosed(1, 30).mapToDouble(i -> i * i * i / 1000.0).toArray()));
    assertThat(
            ci("--replicates 400000 --stat mean(x)", cubes).fields().numbers("intervals", method))
        .containsExactly(new double[] {lower, upper}, within(0.035));
  }

  @Test
  void threadsDoNotChangeTheBits() {
    assertThat(Testbed.bits(ci("--stat sd(days)/mean(days) --threads 1", MICE)))
        .isEqualTo(Testbed.bits(ci("--stat sd(days)/mean(days) --threads 5", MICE)));
  }

  @Test
  void constantDataHasNoErrorAndNoBca() {
    Result<?> result =
        ci("--stat mean(x)", Table.of(Column.of("x", 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1)));
    assertThat(result.number("se")).isZero();
    assertThat(result.fields().get("intervals", "bca")).isNull();
    assertThat(result.warnings()).singleElement().asString().contains("BCa", "constant");
  }

  /** A resample of 3 rows is one row repeated with chance 1/9. */
  @Test
  void undefinedReplicatesAreCounted() {
    Result<?> result =
        ci(
            "--stat cor(x,y) --replicates 9000",
            Table.of(Column.of("x", 0.1, 0.2, 0.7), Column.of("y", 3, 1, 7)));
    assertThat(result.number("undefined")).isCloseTo(1000, within(150.0));
    assertThat(result.warnings().get(0)).contains("undefined", "of 9000");
  }

  @Test
  void missingValuesAreLeftOutAloud() {
    Result<?> result =
        ci(
            "--stat mean(x)",
            Table.of(
                Column.of("x", 1, Double.NaN, 3, 8), Column.of("unused", Double.NaN, 1, 1, 1)));
    assertThat(result.number("estimate")).isEqualTo(4);
    assertThat(result.warnings().get(0)).contains("1 of 4 rows");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--stat mean(dayz) | Did you mean \"days\"",
        "--stat days | one number",
        "--stat mean(days) --level 95 | less than 1",
        "--stat mean(days) --interval bac | \"bca\"",
        "--stat quantile(days,2) | from 0 to 1"
      })
  void badInputIsNamed(String options, String message) {
    assertThatThrownBy(() -> ci(options, MICE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Property(tries = 20, seed = "1")
  void replicatesComeSorted(@ForAll long seed, @ForAll @IntRange(min = 2, max = 30_000) int count) {
    double[] values =
        new SplittableRandom(seed).ints(count, -40, 40).mapToDouble(i -> i / 4.0).toArray();
    double[] expected = Arrays.stream(values).sorted().toArray();
    assertThat(
            Testbed.run(
                    run ->
                        Replicates.of(
                                new BootstrapProblem(MICE, (table, inner) -> 0, count),
                                0,
                                values,
                                run)
                            .sorted())
                .answer())
        .isEqualTo(expected);
  }
}
