package org.aleator.mcmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.result.Result;
import org.aleator.mcmc.diagnostics.Autocovariance;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnoseTest {
  /**
   * Three autoregressions of 501 values each, driven by a congruential generator that R can repeat.
   */
  private static Table draws(double memory) {
    double[] x = new double[1503];
    long state = 1;
    for (int i = 0; i < x.length; i++) {
      state = state * 16807 % 2147483647;
      x[i] = (i % 501 == 0 ? 0 : memory * x[i - 1]) + Math.pow(state / 2147483647.0, 2);
    }
    return Table.of(
        Column.of(
            "chain", IntStream.range(0, x.length).map(i -> i / 501).asDoubleStream().toArray()),
        Column.of("x", x),
        Column.of("tied", Arrays.stream(x).map(value -> Math.floor(4 * value)).toArray()));
  }

  /** From rhat, ess_bulk, ess_tail and mcse_mean of R's posterior 1.4. */
  @ParameterizedTest
  @CsvSource({
    "0.8, x, 1.01302591679, 166.023929551, 419.766921743, 0.0379133213969",
    "0.8, tied, 1.0141899507, 172.830038566, 370.001860011, 0.150832218301",
    "-0.6, x, 1.00154153781, 4764.13688858, 1231.63109329, 0.00514396199012",
    "-0.6, tied, 1.00179685871, 4764.13688858, 1088.27662871, 0.0209986034549",
    "0.995, x, 1.75430209017, 4.55760142808, 23.1960100756, 8.01191985222",
    "0.995, tied, 1.75734811224, 4.55022597691, 26.0265419055, 32.0494361291",
  })
  void agreesWithPosterior(
      double memory, String name, double rhat, double bulk, double tail, double mcse) {
    Result<?> result = Testbed.call("mcmc:diagnose --data", draws(memory));
    assertThat(result.number("parameters", name, "rhat")).isCloseTo(rhat, withinPercentage(1e-6));
    assertThat(result.number("parameters", name, "ess_bulk"))
        .isCloseTo(bulk, withinPercentage(1e-6));
    assertThat(result.number("parameters", name, "ess_tail"))
        .isCloseTo(tail, withinPercentage(1e-6));
    assertThat(result.number("parameters", name, "mcse")).isCloseTo(mcse, withinPercentage(1e-6));
  }

  /** About their mean, 1 to 8 have the sums of products 42, 26.25 and 11.5 at lags 0, 1 and 2. */
  @Test
  void givesAutocorrelationsAndTheLongRunVariance() {
    assertThat(
            Testbed.call(
                    "mcmc:diagnose --max-lag 2 --data",
                    Table.of(Column.of("x", 1, 2, 3, 4, 5, 6, 7, 8)))
                .fields()
                .numbers("autocorrelation", "x"))
        .containsExactly(new double[] {1, 26.25 / 42, 11.5 / 42}, within(1e-14));
    assertThat(
            Testbed.call("mcmc:diagnose --data", draws(0.8))
                .number("parameters", "x", "long_run_variance"))
        .isCloseTo(1503 * Math.pow(0.0379133213969, 2), withinPercentage(1e-6));
  }

  @Test
  void theTransformGivesTheSumOfProducts() {
    double[] x = draws(0.9).column("x").numbers();
    double mean = Arrays.stream(x).average().orElseThrow();
    double expected =
        IntStream.range(700, x.length).mapToDouble(i -> (x[i] - mean) * (x[i - 700] - mean)).sum()
            / x.length;
    assertThat(new Autocovariance(new double[][] {x}).at(700)).isCloseTo(expected, within(1e-13));
  }

  @Test
  void constantAndInfiniteDrawsAreUndefined() {
    Result<?> result =
        Testbed.call(
            "mcmc:diagnose --data",
            Table.of(
                Column.of("a", 1, 1, 1, 1, 1, 1, 1, 1),
                Column.of("b", 1, 2, 3, 4, 5, 6, 7, Double.POSITIVE_INFINITY)));
    assertThat(result.fields().get("parameters", "a", "rhat")).isNull();
    assertThat(result.fields().get("parameters", "b", "ess_bulk")).isNull();
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("a, b are undefined"));
  }

  @Test
  void readsTheFilesOfItsOwnChains(@TempDir Path folder) throws IOException {
    Result<?> fit =
        Testbed.call(
            "mcmc:sample --chains 2 --draws 200 --model",
            "parameters { matrix[2, 2] m; } model { to_vector(m) ~ std_normal(); }",
            "--out",
            folder.resolve("a.csv"));
    assertThat(Files.readString(folder.resolve("a_2.csv")))
        .contains("\nlp__,accept_stat__,stepsize__,treedepth__,n_leapfrog__,divergent__,energy__,")
        .contains(",m.1.1,m.2.1,m.1.2,m.2.2\n");
    double rhat = fit.number("parameters", "m[2,1]", "rhat");
    assertThat(
            Testbed.call("mcmc:diagnose", folder.resolve("a_1.csv"), folder.resolve("a_2.csv"))
                .number("parameters", "m[2,1]", "rhat"))
        .isEqualTo(rhat);
    assertThat(
            Testbed.call("mcmc:diagnose", folder.resolve("a.csv"))
                .number("parameters", "m[2,1]", "rhat"))
        .isEqualTo(rhat);
  }
}
