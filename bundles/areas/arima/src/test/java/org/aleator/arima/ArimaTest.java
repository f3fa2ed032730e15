package org.aleator.arima;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.filtering.ArimaFit;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.testing.References;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against R's arima, and at the edges. */
class ArimaTest {
  private static final Table SALES = (Table) References.call("data:read @sales").answer();
  private static final String AIRLINE = "--order [0,1,1] --seasonal [0,1,1] --period 12";

  static Stream<String> references() throws IOException {
    return References.lines("reference.txt");
  }

  @ParameterizedTest
  @MethodSource("references")
  void agreesWithR(String line) {
    References.check(line);
  }

  private static Result<?> arima(String words, double... y) {
    return Testbed.call("filtering:arima " + words + " --data", Table.of(Column.of("y", y)));
  }

  private static double[] noise(int n) {
    SplittableRandom random = new SplittableRandom(1);
    return DoubleStream.generate(random::nextGaussian).limit(n).toArray();
  }

  /** R's arima of sales with the values 2, 30, 31 and 77 missing, at kappa = 1e9. */
  @Test
  void gapsKeepTheirPlaces() {
    double[] y = SALES.column("sales").numbers().clone();
    IntStream.of(2, 30, 31, 77).forEach(row -> y[row - 1] = Double.NaN);
    ArimaFit fit = (ArimaFit) arima(AIRLINE, y).answer();
    assertThat(fit.coefficients().estimates().values())
        .containsExactly(new double[] {-0.672454790, -0.672148276}, within(1e-4));
    assertThat(fit.loglik()).isCloseTo(-288.942069, within(1e-3));
    assertThat(fit.model().predict(Map.of())).isCloseTo(161.243577, within(1e-3));
  }

  /** A gap at the end changes nothing, but takes the other recursion, from a diffuse start. */
  @ParameterizedTest
  @ValueSource(strings = {AIRLINE, "--order [2,0,1]", "--order [1,1,0] --drift", "--order [0,2,2]"})
  void bothRecursionsGiveOneLikelihood(String words) {
    double[] y = SALES.column("sales").numbers();
    double[] longer = DoubleStream.concat(Arrays.stream(y), DoubleStream.of(Double.NaN)).toArray();
    assertThat(arima(words, longer).fields().number("loglik"))
        .isCloseTo(arima(words, y).fields().number("loglik"), within(1e-6));
  }

  @Test
  void aSavedFitForecastsAsItsOriginal() {
    Table future = Table.of(Column.of("price", 9, 10, 11));
    Result<?> fit =
        Testbed.call(
            "filtering:arima --formula sales~price " + AIRLINE + " --data",
            SALES,
            "--newdata",
            future);
    assertThat(
            Testbed.call("filtering:forecast", fit, "--newdata", future)
                .fields()
                .get("observations"))
        .isEqualTo(fit.fields().get("observations"));
    assertThatThrownBy(() -> Testbed.call("filtering:forecast --steps 3", fit))
        .hasMessageContaining("--newdata");
  }

  @Test
  void theEdgesOfTheParameterSpaceAreNamed() {
    assertThat(arima("--order [0,2,1]", noise(100)).warnings())
        .anyMatch(text -> text.contains("non-invertible"));
    double[] trend = noise(300);
    Arrays.parallelPrefix(trend, (sum, step) -> sum + step + 1);
    assertThat(arima("--order [1,0,0]", trend).warnings())
        .anyMatch(text -> text.contains("stationary"));
    assertThat(arima("--order [1,0,0]", 3, 3, 3, 3, 3, 3).status()).isEqualTo(Status.UNDEFINED);
    assertThat(arima("", IntStream.range(0, 40).asDoubleStream().toArray()).status())
        .isEqualTo(Status.UNDEFINED);
    assertThat(arima("", 3, 3, 3, 3, 3, 3).status()).isEqualTo(Status.UNDEFINED);
  }

  /** The sales were simulated with both differences. */
  @Test
  void theOrdersAreChosenByAicc() {
    ArimaFit fit = (ArimaFit) arima("--period 12", SALES.column("sales").numbers()).answer();
    assertThat(List.of(fit.order().d(), fit.seasonal().orElseThrow().d())).containsExactly(1, 1);
    assertThat(fit.aicc())
        .isEqualTo(fit.candidates().orElseThrow().column("aicc").numbers()[0])
        .isLessThanOrEqualTo(
            arima(AIRLINE, SALES.column("sales").numbers()).fields().number("aicc") + 1e-6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "--order [1,0] ; three whole numbers",
        "--order [1,0,0] --seasonal [1,0,0] ; --period",
        "--order [9,0,9] ; at least 21 values",
        "--order [0,2,0] --drift ; drift",
        "--order [-1,0,0] ; from 0 to 50"
      })
  void badInputIsRefused(String words, String message) {
    assertThatThrownBy(() -> arima(words, noise(20)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  /** R's arima stops at -268.553076; with its ma1 fixed at 1 it gives the value here. */
  @Test
  void theHigherOfTwoMaximaIsFoundAndTheOtherNamed() {
    Result<?> result = References.call("filtering:arima --data @levels --order [2,0,1]");
    assertThat(result.fields().number("loglik")).isCloseTo(-268.22256, within(1e-4));
    assertThat(result.warnings())
        .anyMatch(text -> text.contains("another maximum, only 0.33 lower"));
  }
}
