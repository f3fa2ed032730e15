package org.aleator.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.result.Result;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchemesTest {
  private static final double[] DAYS = {94, 197, 16, 38, 99, 141, 23};
  private static final Table MICE = Table.of(Column.of("x", DAYS));
  private static final Table LINE =
      Table.of(Column.of("x", -3, -2, -1, 0, 1, 2, 3), Column.of("y", 3, -2, -1, 0, 1, 2, 9));

  /** An autoregression with the coefficient 0.5, whose mean has the variance 4 / n. */
  private static Table series(int n) {
    Random random = new Random(1);
    return Table.of(
        Column.of(
            "x", DoubleStream.iterate(0, x -> x / 2 + random.nextGaussian()).limit(n).toArray()));
  }

  private static Result<?> ci(String options, Table data) {
    return Testbed.call("bootstrap:ci " + options + " --data", data);
  }

  /**
   * The ideal error of a mean is the plug-in one, 23.36352; under an exponential law it is the mean
   * over the root of n.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "balanced | 23.36352",
        "antithetic | 23.36352",
        "residual | 23.36352",
        "wild | 23.36352",
        "wild --multiplier mammen | 23.36352",
        "parametric | 23.36352",
        "parametric --draw x~exponential(1/mean(x)) | 32.82891",
        "parametric --draw x~exponential(1/estimate) --fit 'bootstrap:jackknife --stat mean(x)' | 32.82891"
      })
  void aMeanHasItsIdealError(String method, double se) {
    assertThat(ci("--stat mean(x) --replicates 40000 --method " + method, MICE).number("se"))
        .isCloseTo(se, withinPercentage(2.5));
  }

  @Test
  void balanceAndMirrorsCancelTheBiasOfAMean() {
    assertThat(ci("--stat mean(x) --replicates 2500 --method balanced", MICE).number("bias"))
        .isCloseTo(0, within(1e-10));
    assertThat(ci("--stat mean(x) --replicates 100 --method antithetic", LINE).number("bias"))
        .isCloseTo(0, within(1e-12));
    assertThat(
            ci("--stat mean(x) --replicates 100 --correction mean-resample", MICE).number("bias"))
        .isCloseTo(0, within(1e-10));
  }

  /** The plug-in variance s has the bias -s / n, and after a second round -s (1 / n + 1 / n^2). */
  @Test
  void iterationCorrectsTheCorrection() {
    Table three = Table.of(Column.of("x", 0, 3, 6));
    assertThat(ci("--stat mean(x^2)-mean(x)^2 --method exact", three).number("bias"))
        .isCloseTo(-2, within(1e-12));
    assertThat(
            ci("--stat mean(x^2)-mean(x)^2 --replicates 5000 --correction iterated", three)
                .number("bias"))
        .isCloseTo(-8 / 3.0, within(0.35));
  }

  /** Adding 0 hides the median from the closed form, so that it is enumerated. */
  @ParameterizedTest
  @ValueSource(ints = {2, 6, 7})
  void theExactMedianAgreesWithEnumeration(int n) {
    Table data = Table.of(Column.of("x", Arrays.copyOf(DAYS, n)));
    Result<?> closed = ci("--stat median(x) --method exact", data);
    Result<?> listed = ci("--stat median(x)+0 --method exact", data);
    assertThat(closed.number("se")).isCloseTo(listed.number("se"), within(1e-9));
    assertThat(closed.fields().numbers("intervals", "percentile"))
        .isEqualTo(listed.fields().numbers("intervals", "percentile"));
  }

  @Test
  void theExactMeanHasAClosedForm() {
    assertThat(ci("--stat mean(x) --method exact", MICE).number("se"))
        .isCloseTo(23.3635234373, within(1e-9));
    assertThat(
            ci(
                    "--stat mean(x) --method exact",
                    Table.of(Column.of("x", IntStream.range(0, 100).asDoubleStream().toArray())))
                .number("se"))
        .isCloseTo(Math.sqrt(9999 / 1200.0), within(1e-10));
  }

  /**
   * The slope is 1, with the residuals 30/7 at the ends and -12/7 within: the classical and White's
   * errors, by hand.
   */
  @ParameterizedTest
  @CsvSource({"residual, 0.512236", "wild, 0.677631"})
  void aSlopeHasItsTextbookError(String method, double se) {
    Result<?> result =
        ci("--response y --predictors x --replicates 40000 --method " + method, LINE);
    assertThat(result.number("estimate", "x")).isCloseTo(1, within(1e-12));
    assertThat(result.number("se", "x")).isCloseTo(se, withinPercentage(2));
  }

  @Test
  void everyKindOfStatisticSeesTheSameResamples() {
    Table data =
        series(40).with(Column.of("y", IntStream.range(0, 40).mapToDouble(Math::sin).toArray()));
    double se =
        ci("--replicates 200 --stat slope=cov(x,y)/var(x) --stat mean(y)", data)
            .number("se", "slope");
    assertThat(ci("--replicates 200 --response y --predictors x", data).number("se", "x"))
        .isCloseTo(se, within(1e-12));
    Result<?> command =
        ci(
            "--replicates 200 --interval studentized --stat 'bootstrap:jackknife --response y --predictors x'",
            data);
    assertThat(command.fields().numbers("intervals", "x", "studentized")[1])
        .isGreaterThan(command.number("estimate", "x") + se);
    UnaryOperator<Object> closure =
        table -> ((Table) table).column("y").numbers()[0] > 0.9 ? Double.NaN : 1.0;
    assertThat(
            Testbed.call("bootstrap:ci --replicates 1000 --stat", closure, "--data", data)
                .number("undefined"))
        .isBetween(100.0, 250.0);
  }

  /** Two samples' plug-in variances add: 2/3 / 3 + 25 / 2. */
  @Test
  void strataKeepTheirSizes() {
    Table two =
        Table.of(Column.of("x", 1, 2, 3, 10, 20), Column.ofText("g", "a", "a", "a", "b", "b"));
    String stat = "--strata g --stat 'mean(x[g == \"b\"]) - mean(x[g == \"a\"])'";
    assertThat(ci(stat, two).number("se"))
        .isCloseTo(Math.sqrt(2 / 9.0 + 12.5), withinPercentage(2));
    assertThat(Testbed.call("bootstrap:jackknife " + stat + " --data", two).number("se"))
        .isCloseTo(Math.sqrt(1 / 3.0 + 25), within(1e-10));
  }

  /**
   * Two blocks of 3 from 0, 0, 0, 0, 3, 9: the variance is half that of the means of the blocks
   * that can be drawn.
   */
  @ParameterizedTest
  @CsvSource({
    "moving-block, 1.159202",
    "nonoverlapping-block, 1.414214",
    "circular-block, 1.224745"
  })
  void blocksHaveTheirVarianceAndAreCentred(String method, double se) {
    Result<?> result =
        ci(
            "--stat mean(x) --block 3 --replicates 40000 --method " + method,
            Table.of(Column.of("x", 0, 0, 0, 0, 3, 9)));
    assertThat(result.number("se")).isCloseTo(se, withinPercentage(1.5));
    assertThat(result.number("bias")).isCloseTo(0, within(0.03));
  }

  @ParameterizedTest
  @ValueSource(strings = {"stationary", "circular-block", "autoregressive"})
  void seriesGetTheirLongRunError(String method) {
    Result<?> result =
        ci(
            "--stat mean(x) --replicates 300 --interval studentized --method " + method,
            series(1600));
    assertThat(result.number("se")).isCloseTo(0.05, withinPercentage(25));
    assertThat(
            result.number("intervals", "studentized", 1)
                - result.number("intervals", "studentized", 0))
        .isCloseTo(0.196, withinPercentage(35));
  }

  /**
   * With blocks of 2, half of the neighbours are strangers, and half of the correlation is lost.
   */
  @Test
  void blocksOfBlocksKeepTheAutocorrelation() {
    String line =
        "--stat cor(x,x_lag1) --max-lag 1 --block 2 --replicates 300 --interval basic --method ";
    assertThat(ci(line + "blocks-of-blocks", series(400)).number("bias"))
        .isCloseTo(0, within(0.02));
    assertThat(ci(line + "circular-block", series(400)).number("bias"))
        .isCloseTo(-0.25, within(0.06));
  }

  /**
   * Politis and Romano (1994), lemma 1: n times the variance is C(0) + 2 sum (1 - i / n) (1 - p)^i
   * C(i), in the circular autocovariances, which are 11, 0.5, -4, -4, -4 and 0.5.
   */
  @Test
  void stationaryBlocksHaveTheirIdealVariance() {
    double[] c = {11, 0.5, -4, -4, -4, 0.5};
    double sum =
        IntStream.range(1, 6).mapToDouble(i -> (1 - i / 6.0) * Math.pow(2 / 3.0, i) * c[i]).sum();
    assertThat(
            ci(
                    "--stat mean(x) --block 3 --replicates 40000 --method stationary",
                    Table.of(Column.of("x", 0, 0, 0, 0, 3, 9)))
                .number("se"))
        .isCloseTo(Math.sqrt((c[0] + 2 * sum) / 6), withinPercentage(2));
  }

  /** R: ar.yw(c(94, 197, 16, 38, 99, 141, 23), aic = FALSE, order.max = 2). */
  @Test
  void theAutoregressionIsYuleWalkers() {
    assertThat(
            ci("--stat mean(x) --replicates 20 --method autoregressive --order 2", MICE)
                .fields()
                .numbers("autoregression"))
        .containsExactly(new double[] {-0.384534926197, -0.480079224597}, within(1e-9));
  }

  /**
   * The residuals' cubes add to 24, so the mean's third moment is 24 / 64 if the factors keep it.
   */
  @ParameterizedTest
  @CsvSource({"mammen, 0.375", "rademacher, 0"})
  void onlyMammensFactorsKeepTheSkewness(String multiplier, double third) {
    double[] means =
        ci(
                "--stat mean(x) --replicates 40000 --method wild --multiplier " + multiplier,
                Table.of(Column.of("x", -1, -1, -1, 3)))
            .fields()
            .numbers("values");
    assertThat(Arrays.stream(means).map(m -> m * m * m).average().orElseThrow())
        .isCloseTo(third, within(0.06));
  }

  /** Quenouille's correction of the plug-in variance is the unbiased one, 9 here. */
  @Test
  void theJackknifeRemovesTheBiasOfAVariance() {
    assertThat(
            Testbed.call(
                    "bootstrap:jackknife --stat mean(x^2)-mean(x)^2 --data",
                    Table.of(Column.of("x", 0, 3, 6)))
                .number("corrected"))
        .isCloseTo(9, within(1e-12));
  }

  /**
   * A mean m of 30 exponentials is m Gamma(30, 30). So the bootstrap-t is exact, at m over that
   * law's quantiles, and the logarithm stabilises to the same interval. From scipy.stats.gamma.
   */
  @ParameterizedTest
  @ValueSource(strings = {"studentized", "stabilized"})
  void aScaleGetsItsExactInterval(String interval) {
    Table data =
        Table.of(Column.of("x", IntStream.range(0, 30).mapToDouble(i -> i / 14.5).toArray()));
    assertThat(
            ci(
                    "--stat mean(x) --se mean(x)/sqrt(30) --method parametric --draw x~exponential(1/mean(x)) --replicates 8000 --interval "
                        + interval,
                    data)
                .fields()
                .numbers("intervals", interval))
        .containsExactly(new double[] {0.72031, 1.48215}, within(0.04));
  }

  @Test
  void aMaximumIsSaidToDefeatTheBootstrap() {
    assertThat(ci("--stat max(x) --replicates 500", series(50)).warnings())
        .anyMatch(text -> text.contains("as with a maximum"));
    assertThat(ci("--stat median(x) --replicates 500", series(50)).warnings()).isEmpty();
  }

  /** The best length is the cube root of 6 n r^2 / (1 - r^2)^2, which is 37.6. */
  @ParameterizedTest
  @ValueSource(strings = {"politis-white", "subsampling", "jackknife-after-bootstrap"})
  void blockLengthsAreNearTheBest(String method) {
    assertThat(
            Testbed.call("bootstrap:block-length --method " + method + " --data", series(20_000))
                .number("value"))
        .isBetween(22.0, 60.0);
  }

  /**
   * Of the 20 splits, one is as extreme. Efron and Tibshirani (1993) shift the mice to 129 and find
   * 0.10.
   */
  @Test
  void testsHaveTheirLevels() {
    Table six = Table.of(Column.of("x", 1, 2, 3, 4, 5, 6), Column.of("g", 0, 0, 0, 1, 1, 1));
    assertThat(
            Testbed.call(
                    "bootstrap:test --method permutation --group g --stat mean(x[g==1]) --alternative greater --data",
                    six)
                .number("p_value"))
        .isCloseTo(0.05, within(0.01));
    assertThat(
            Testbed.call(
                    "bootstrap:test --shift x --hypothesis 129 --stat (mean(x)-129)/sd(x) --alternative less --data",
                    MICE)
                .number("p_value"))
        .isCloseTo(0.10, within(0.025));
    assertThat(
            Testbed.call("bootstrap:test --hypothesis 86 --stat mean(x) --data", MICE)
                .number("p_value"))
        .isGreaterThan(0.9);
  }

  /**
   * Lilliefors's 5% point for 30 rows is 0.159 (statsmodels' table), far under Kolmogorov's 0.242.
   */
  @Test
  void goodnessOfFitEstimatesAgain() {
    double[] simulated =
        Testbed.call(
                "bootstrap:test --method goodness-of-fit --draw x~normal(mean(x),sd(x)) --replicates 500 --data",
                series(30))
            .fields()
            .numbers("values");
    assertThat(simulated[475]).isCloseTo(0.159, within(0.015));
  }

  /** Kolmogorov's 95% point is 1.358 over the root of n. */
  @Test
  void theBandHasKolmogorovsWidth() {
    assertThat(Testbed.call("bootstrap:ecdf --data", series(2500)).number("half_width"))
        .isCloseTo(1.358 / 50, withinPercentage(5));
    assertThat(
            Testbed.call("bootstrap:ecdf --band dkw --at [94] --data", MICE)
                .number("at", "columns", "cdf", 0))
        .isEqualTo(4 / 7.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--method moving-block --block 8 | longer than the series",
        "--method circular-block --block 2.5 | whole number",
        "--method stationary | at least 8",
        "--method wild --correction mean-resample | draw rows",
        "--max-lag 6 | fewer than 2"
      })
  void badInputIsNamed(String options, String message) {
    assertThatThrownBy(() -> ci("--stat mean(x) " + options, MICE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
