package org.aleator.filtering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.filtering.Resampler;
import org.aleator.api.result.Result;
import org.aleator.kernels.Moments;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What tells each filter and resampler from its siblings. */
class MethodsTest {
  /**
   * Of 4 picks with weights 1, 4 and 3 eighths, the second is expected twice. Its share holds one
   * whole stratum and two halves; its expected count is whole; and independent picks are binomial.
   * The third is expected 1.5 times. The tolerance is over 4 standard errors.
   */
  @ParameterizedTest
  @CsvSource({
    "systematic, 0, 0.25",
    "stratified, 0.5, 0.25",
    "residual, 0, 0.25",
    "multinomial, 1, 0.9375"
  })
  void eachResamplerHasItsOwnVariance(String name, double second, double third) {
    List<int[]> picks = picks(name, 1, 4, 3);
    assertThat(counts(picks, 1).mean()).isCloseTo(2, within(0.07));
    assertThat(counts(picks, 1).variance()).isCloseTo(second, within(0.08));
    assertThat(counts(picks, 2).variance()).isCloseTo(third, within(0.08));
  }

  /** Eight equal weights have no whole part, so the residual picks are all independent. */
  @ParameterizedTest
  @CsvSource({"systematic, 0.25", "residual, 0.4375"})
  void residualPicksAreIndependent(String name, double variance) {
    assertThat(counts(picks(name, 1, 1, 1, 1, 1, 1, 1, 1), 0).variance())
        .isCloseTo(variance, within(0.06));
  }

  private static List<int[]> picks(String name, double... weights) {
    return Testbed.run(
            run -> {
              Resampler resampler = run.use(Resampler.class, name);
              return Stream.generate(() -> resampler.resample(weights, 4, run.stream(), run))
                  .limit(4000)
                  .toList();
            })
        .answer();
  }

  private static Moments counts(List<int[]> picks, int position) {
    return Moments.of(
        picks.stream()
            .mapToDouble(own -> Arrays.stream(own).filter(i -> i == position).count())
            .toArray(),
        picks.size());
  }

  private static Result<?> filter(String options, double sd, double... y) {
    return Testbed.call(
        "filtering:filter --initial 'x ~ normal(0, 1)' --transition 'x ~ normal(x_prev, "
            + sd
            + ")' --observe 'y ~ normal(x, 0.5)' "
            + options
            + " --data",
        Table.of(Column.of("y", y)));
  }

  /**
   * Weighing N(0, 1) by an observation 0 of sd 1/2 leaves the share 3/5 of the sample. A look ahead
   * at a state that hardly moves evens that out: only its defensive tenth is wasted.
   */
  @ParameterizedTest
  @CsvSource({
    "particle, 0.58, 0.62",
    "auxiliary --threshold 1, 0.88, 0.99",
    "rejection, 0.999, 1.001"
  })
  void eachWeighsItsParticlesInItsOwnWay(String method, double least, double most) {
    assertThat(filter("--method " + method, 0.01, Double.NaN, 0).number("ess", 1) / 10_000)
        .isBetween(least, most);
  }

  /** An outlier leaves copies of a few particles, which only moves can carry to N(8, 1/5). */
  @Test
  void movesReachWhereNoParticleWas() {
    assertThat(filter("--method particle --particles 300", 1, 10).number("last", "x", "mean"))
        .isLessThan(4.5);
    assertThat(
            filter("--method resample-move --move slice --moves 20 --particles 300", 1, 10)
                .number("last", "x", "mean"))
        .isCloseTo(8, within(4.5 * Math.sqrt(0.2 / 300)));
  }

  @Test
  void onlyTheInformationFilterMustInvert() {
    String known =
        "filtering:filter --initial 'x ~ normal(3, 0)' --transition 'x ~ normal(x_prev, 1)' --observe 'y ~ normal(x, 1)' --data";
    Table y = Table.of(Column.of("y", 1));
    assertThat(Testbed.call(known, y, "--method", "kalman").number("last", "x", "mean"))
        .isEqualTo(3);
    assertThatThrownBy(() -> Testbed.call(known, y, "--method", "information"))
        .hasMessageContaining("singular");
  }

  /** A term in t makes the filter work every gain out afresh. */
  @ParameterizedTest
  @ValueSource(strings = {"square-root", "kalman"})
  void reusingSettledGainsChangesNoBit(String method) {
    Table data =
        Table.of(
            Column.of(
                "y1",
                IntStream.range(0, 900)
                    .mapToDouble(t -> t % 301 == 300 ? Double.NaN : Math.sin(t))
                    .toArray()),
            Column.of(
                "y2",
                IntStream.range(0, 900)
                    .mapToDouble(t -> t % 401 == 400 ? Double.NaN : Math.cos(t))
                    .toArray()));
    String line =
        "filtering:filter --let A=[[1,1],[0,0.9]],m=[0,0] --initial 'x ~ normal(m, 1)' --transition 'x ~ normal(A * x_prev, 0.5#)' --observe 'y ~ normal(x, 2#)' --method "
            + method
            + " --data";
    assertThat(Testbed.bits(Testbed.call(line.replace("#", ""), data)))
        .isEqualTo(Testbed.bits(Testbed.call(line.replace("#", " + 0 * t"), data)));
  }

  /** The second state has the prior N(3, 5), and so after the observation 9 is N(8, 5/6). */
  @ParameterizedTest
  @CsvSource({
    "square-root, 1e-12",
    "information, 1e-12",
    "unscented, 1e-12",
    "grid, 1e-5",
    "guided, 0.15"
  })
  void followsTheTimeAndTheInputs(String method, double tolerance) {
    Result<?> result =
        Testbed.call(
            "filtering:filter --initial 'x ~ normal(0, 1)' --transition 'x ~ normal(t * x_prev + u, 1)' --observe 'y ~ normal(x, 1)' --method "
                + method
                + " --data",
            Table.of(Column.of("y", Double.NaN, 9), Column.of("u", 7, 3)));
    assertThat(result.number("last", "x", "mean")).isCloseTo(8, within(tolerance));
    assertThat(result.number("covariance", 0, 0)).isCloseTo(5.0 / 6, within(tolerance));
  }

  /** The posterior is N(0.8, 1/5), and qnorm(0.9) is 1.2815516. */
  @ParameterizedTest
  @CsvSource({"square-root, 1e-7", "particle, 0.04"})
  void givesFurtherQuantiles(String method, double tolerance) {
    Result<?> result = filter("--quantiles [0.9] --method " + method, 1, 1);
    assertThat(result.number("last", "x", "median")).isCloseTo(0.8, within(tolerance));
    assertThat(result.number("last", "x", "q90"))
        .isCloseTo(0.8 + 1.2815516 * Math.sqrt(0.2), within(tolerance));
  }
}
