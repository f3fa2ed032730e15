package org.aleator.variates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.result.Result;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Target;
import org.aleator.testing.Testbed;
import org.aleator.variates.survey.GaussPanels;
import org.aleator.variates.survey.InverseTable;
import org.aleator.variates.survey.UnivariateSurvey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DrawTest {
  private static final int N = 200_000;

  private static Result<?> draw(String options) {
    return Testbed.call("variates:draw --n " + N + " " + options);
  }

  /**
   * By the bound of Dvoretzky, Kiefer and Wolfowitz, a right sampler is further off than this once
   * in 10 million.
   */
  private static void assertFits(double[] draws, String text) {
    Distribution law = LawsTest.law(text);
    long[] counts = new long[40];
    double[] cuts = IntStream.range(1, 40).mapToDouble(k -> law.quantile(k / 40.0)).toArray();
    for (double x : draws) {
      for (int k = 1; k < 40; k++) {
        counts[k] += x <= cuts[k - 1] ? 1 : 0;
      }
    }
    for (int k = 1; k < 40; k++) {
      double cut = cuts[k - 1];
      assertThat((double) counts[k] / draws.length)
          .as(text + " at " + cut)
          .isCloseTo(law.cdf(cut), within(2.9 / Math.sqrt(draws.length)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "normal(1,2) | auto inversion ziggurat box-muller polar kinderman-ramage monty-python exponential-rejection laplace-rejection cauchy-rejection",
        "gamma(3,2) | auto marsaglia-tsang best cheng-feast erlang erlang-rejection sum-of-squares",
        "gamma(0.5,2) | auto marsaglia-tsang ahrens-dieter",
        "gamma(1e9,1) | auto best cheng-feast",
        "beta(2,3) | gamma-ratio uniform-envelope power-envelope",
        "cauchy(1,2) | auto normal-ratio reciprocal",
        "student_t(0.1,0,1) | polar normal-ratio",
        "von_mises(0,1e6) | best-fisher",
        "poisson(31) | auto sequential hazard waiting-times atkinson",
        "binomial(20,0.6) | alias waiting-times bernoulli-sum",
        "poisson(1e10) | auto",
        "binomial(1e11,0.7) | auto",
        "neg_binomial(2,0.3) | auto gamma-poisson",
        "truncated(gamma(2,1),1,3) | auto"
      })
  void eachMethodFitsWithDrawsOfItsOwn(String law, String methods) {
    List<double[]> all =
        Arrays.stream(methods.split(" "))
            .map(method -> draw("--dist " + law + " --method " + method).fields().numbers("values"))
            .toList();
    all.forEach(draws -> assertFits(draws, law));
    assertThat(all.stream().map(Arrays::hashCode)).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--density exp(-(x-1000)^2/2) | normal(1000,1)",
        "--density x^-0.5*(1-x)^-0.5 --lower 0 --upper 1 | arcsine",
        "--density 1/(1+x^2) | cauchy(0,1)",
        "--density (x>0.3)*(x<0.77) | uniform(0.3,0.77)",
        "--logdensity 999*log(x)-x/1e-9 --lower 0 --method adaptive-rejection | gamma(1000,1e9)",
        "--density exp(-x) --lower 0 --method adaptive-rejection | exponential(1)",
        "--density exp(-abs(x)) --method secant-rejection | double_exponential(0,1)",
        "--density x^-1.5 --lower 1 --method ratio-of-uniforms --r 3 | pareto(1,0.5)",
        "--density exp(-x^2/2) --method squeeze --squeeze 1-x^2/h --let h=2 | normal(0,1)",
        "--density exp(-x^2/2) --density 3*exp(-(x-9)^2/2) --method rejection | mixture([1,3],normal(0,1),normal(9,1))",
        "--density exp(-x^2/2) --density 3*exp(-(x-9)^2/2) --method composition | mixture([1,3],normal(0,1),normal(9,1))",
        "--density exp(-x^2/2) --density 3*exp(-(x-9)^2/2) --method sir --proposal normal(0,2) --proposal normal(9,2) | mixture([1,3],normal(0,1),normal(9,1))",
        "--density x^-0.5*exp(-x) --lower 0 --method rejection --proposal gamma(0.5,0.5) | gamma(0.5,1)",
        "--density 4^k/tgamma(k+1) --lower 0 --upper 100 --discrete | poisson(4)",
        "--density 0.8^k --lower 1 --discrete --method rejection | geometric(0.2)",
        "--hazard 0.2 | geometric(0.2)",
        "--dist poisson(4) --method sequential --sorted | poisson(4)",
        "--dist normal(0,1) --upper -40 | truncated(normal(0,1),-inf,-40)",
        "--dist normal(0,1) --lower 1 --method redraw | truncated(normal(0,1),1,inf)"
      })
  void aFormulaOrATruncationFitsItsLaw(String options, String law) {
    assertFits(draw(options).fields().numbers("values"), law);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--density exp(-(x^2-1.6*x*y+y^2)/0.72) --method rejection | y | normal(0,1)",
        "--density exp(-(x^2-1.6*x*y+y^2)/0.72) --r 0.5 --method ratio-of-uniforms | x | normal(0,1)",
        "--density x*y^2 --lower 0 --upper 1 | y | beta(3,1)",
        "--draw y~gamma(2,0.3) --draw k~poisson(y) | k | neg_binomial(2,0.3)",
        "--draw v~dirichlet([1,2]) --draw k~bernoulli(v[1]) | k | bernoulli(1/3)",
        "--dist dirichlet([1,2,3]) | x2 | beta(2,4)",
        "--dist multinomial([0.2,0.3,0.5],9) | x2 | binomial(9,0.3)",
        "--dist wishart(4,[[2,1],[1,3]]) | x4 | gamma(2,1/6)",
        "--dist multi_normal([0,1],[[1,2],[2,4]]) --method cholesky | x2 | normal(1,2)",
        "--dist multi_normal([0,1],[[1,1.2],[1.2,4]]) --method cholesky --given x2=3 | x1 | normal(0.6,0.8)",
        "--dist multi_normal([0,1],[[1,1.2],[1.2,4]]) --method spectral --given x1=1 | x2 | normal(2.2,1.6)",
        "--dist multi_normal([0,0],[[5,3],[3,5]]) --method spectral --rank 1 | x1 | normal(0,2)"
      })
  void aCoordinateFitsItsMargin(String options, String name, String law) {
    assertFits(draw(options).fields().numbers("values", name), law);
  }

  /** Each is 1/M in closed form; 0.007 is 6 standard errors. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--dist normal(0,1) --method polar | 0.785398",
        "--dist normal(0,1) --method exponential-rejection | 0.760173",
        "--dist normal(0,1) --method ziggurat | 0.987790",
        "--dist normal(0,1) --lower 1 --method redraw | 0.158655",
        "--dist gamma(0.5,1) --method ahrens-dieter | 0.748541",
        "--dist gamma(3,1) --method best | 0.643135",
        "--dist gamma(2,1) --method cheng-feast | 0.709117",
        "--dist gamma(2.5,1) --method erlang-rejection | 0.887141",
        "--dist gamma(1,1) --method marsaglia-tsang | 0.951668",
        "--dist beta(2,3) --method uniform-envelope | 0.5625",
        "--dist beta(0.5,2) --method power-envelope | 0.666667",
        "--dist cauchy(0,1) --method reciprocal | 0.785398",
        "--dist von_mises(0,2) --method best-fisher | 0.76548",
        "--dist poisson(31) --method atkinson | 0.658613",
        "--dist normal(0,1) --method laplace-rejection | 0.760173",
        "--dist normal(0,1) --method cauchy-rejection | 0.657745",
        "--dist normal(0,1) --method ratio-of-uniforms | 0.730571",
        "--dist normal(0,1) --method ratio-of-uniforms --r 0.5 | 0.795345",
        "--dist normal(0,1) --lower 0 --method shifted-exponential | 0.760173",
        "--density x*(1-x) --lower 0 --upper 1 --method rejection | 0.666667",
        "--density x*(1-x) --lower 0 --upper 1 --method rejection --bound 0.5 | 0.333333"
      })
  void theAcceptanceRateIsTheTheoreticalOne(String options, double rate) {
    assertThat(draw(options).number("acceptance")).isCloseTo(rate, within(0.007));
  }

  @ParameterizedTest
  @ValueSource(strings = {"squeeze", "adaptive-rejection", "secant-rejection"})
  void aSqueezeSparesMostEvaluations(String method) {
    Result<?> result = draw("--density x*(1-x) --lower 0 --upper 1 --method " + method);
    assertFits(result.fields().numbers("values"), "beta(2,2)");
    assertThat(result.number("evaluations"))
        .isLessThan(method.equals("squeeze") ? 0.6 * N : 0.01 * N);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--density 1/x --lower 1 | infinite mass",
        "--density 1/x --lower 0 --upper 1 | infinite mass",
        "--density exp(x) | infinite mass",
        "--density 1 --method rejection | infinite mass",
        "--density x*exp(-x^2) | negative",
        "--density 1/(1+x^2) --method adaptive-rejection | not log-concave",
        "--density exp(-x^2)+exp(-(x-5)^2) --method secant-rejection | not log-concave",
        "--density exp(-x^2/2.1) --method rejection --proposal normal(0,1) | unbounded",
        "--density exp(-x^2) --method rejection --proposal exponential(1) | unbounded",
        "--density x^-1.5 --lower 1 --method ratio-of-uniforms | unbounded",
        "--density 1/(1+x^2+y^2) | unbounded",
        "--density x*(1-x) --lower 0 --upper 1 --method rejection --bound 0.24 | is wrong",
        "--density exp(-x^2) --method squeeze --squeeze 1.1-x^2 | above the density",
        "--dist gamma(2,1) --method ahrens-dieter | at most 1",
        "--dist normal(0,1) --lower 9 --method redraw | wasted",
        "--dist normal(0,1) --lower 1 --method polar | truncated",
        "--hazard 0.5*n+0.3 | hazard is from 0 to 1"
      })
  void anUnsuitableTargetIsRefusedWithTheReason(String options, String reason) {
    assertThatThrownBy(() -> draw(options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  /**
   * In order of falling mass the comparisons are 0.7 + 2 x 0.2 + 3 x 0.1; 0.01 is 6 standard
   * errors.
   */
  @ParameterizedTest
  @CsvSource({"true, 1.4", "false, 2.6"})
  void sortingShortensASequentialSearch(boolean sorted, double comparisons) {
    assertThat(
            draw("--dist categorical([0.1,0.2,0.7]) --method sequential --sorted " + sorted)
                    .number("evaluations")
                / N)
        .isCloseTo(comparisons, within(0.01));
  }

  /** With tiny shapes nearly all the mass is at a corner; 0.007 is 6 standard errors. */
  @Test
  void tinyShapesGiveNumbers() {
    assertThat(draw("--dist beta(1e-4,3e-4)").number("summary", "mean"))
        .isCloseTo(0.25, within(0.007));
    assertThat(draw("--dist dirichlet([1e-4,1e-4,2e-4])").number("summary", "mean", "x3"))
        .isCloseTo(0.5, within(0.007));
    assertThat(draw("--dist gamma(1e-4,1)").number("summary", "mean")).isBetween(0.0, 3e-4);
  }

  /** The sum of 2 uniforms is triangular. */
  @Test
  void aSumOfUniformsHasItsKnownBiasAndWarns() {
    Result<?> result = draw("--dist normal(0,1) --method sum-of-uniforms --terms 2");
    assertFits(result.fields().numbers("values"), "triangular(-sqrt(6),0,sqrt(6))");
    assertThat(result.warnings()).singleElement().asString().contains("roughly normal");
  }

  @Test
  void numericalInversionMeetsItsTolerance() {
    InverseTable table =
        Testbed.run(
                run -> {
                  GaussPanels panels =
                      new GaussPanels(
                          new UnivariateSurvey(
                              Target.Density.of(
                                  x -> 1.5 * Math.log(x) - x, 0, Double.POSITIVE_INFINITY),
                              run),
                          run);
                  return new InverseTable(panels::cdf, panels.knots(), 1e-10, run);
                })
            .answer();
    Distribution exact = LawsTest.law("gamma(2.5,1)");
    assertThat(
            new SplittableRandom(1)
                .doubles(20_000)
                .flatMap(u -> DoubleStream.of(u, Math.pow(u, 20), 1 - 1e-6 * u))
                .map(u -> Math.abs(exact.cdf(table.quantile(u)) - u))
                .max()
                .orElseThrow())
        .isLessThan(1e-10);
  }

  @Test
  void aStreamedFileHoldsTheSameDraws(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("draws.csv");
    Testbed.call("variates:draw --dist gamma(2,1) --n " + N + " --out", file.toString());
    assertThat(Files.readAllLines(file).stream().skip(1).mapToDouble(Double::parseDouble).toArray())
        .isEqualTo(draw("--dist gamma(2,1)").fields().numbers("values"));
  }

  /**
   * The maximum of a standard bridge is Rayleigh, and that of Brownian motion half normal, however
   * few the steps.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bridge --steps 3 | maxima | rayleigh(0.5)",
        "brownian --steps 3 | maxima | truncated(normal(0,1),0,inf)",
        "brownian --drift 2 --time 4 --steps 5 | ends | normal(8,2)",
        "gbm --drift 0.1 --volatility 0.4 --steps 4 | ends | lognormal(0.02,0.4)",
        "random-walk --dist exponential(1) --steps 5 | ends | gamma(5,1)",
        "diffusion --drift 2*t --volatility 1 --steps 4 | ends | normal(0.75,1)",
        "diffusion --drift -x --start 4 --steps 2 | ends | normal(1,sqrt(0.625))",
        "diffusion --drift 0.1*x --volatility 0.4*x --start 1 --scheme log-euler --steps 2 | ends | lognormal(0.02,0.4)",
        "garch --alpha 0 --beta 0.5 --omega 1 --variance 6 --steps 2 | ends | normal(0,2)"
      })
  void pathsHaveTheirKnownLaws(String process, String field, String law) {
    assertFits(
        Testbed.call("variates:path --n 50000 --process " + process).fields().numbers(field), law);
  }

  /**
   * The second return has the variance omega + (alpha + beta) 4, and the fourth moment 3 E(2 + 2
   * Z^2)^2 = 72.
   */
  @Test
  void garchFeedsTheLastReturnBack() {
    double[] r =
        Testbed.call(
                "variates:path --process garch --omega 1 --alpha 0.5 --beta 0.25 --variance 4 --steps 2 --n 400000")
            .fields()
            .numbers("ends");
    assertThat(Arrays.stream(r).map(x -> x * x).average().orElseThrow()).isCloseTo(4, within(0.07));
    assertThat(Arrays.stream(r).map(x -> Math.pow(x, 4)).average().orElseThrow())
        .isCloseTo(72, within(6.0));
  }

  /** Given their number, the events have a density in proportion to the rate. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--rate 50000 --lower 1 --upper 2 --method gaps | t | uniform(1,2)",
        "--rate 1e5*t --method thinning | t | beta(2,1)",
        "--rate 1e5*t --method time-change | t | beta(2,1)",
        "--rate 1e5*t --method order-statistics | t | beta(2,1)",
        "--rate 3e5*x*y^2 --upper [1,1] --method planar | x | beta(2,1)",
        "--rate 3e5*x*y^2 --upper [1,1] --method planar | y | beta(3,1)"
      })
  void eventsFallWhereTheRateIs(String options, String name, String law) {
    assertFits(Testbed.call("variates:events " + options).fields().numbers("values", name), law);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--rate 3 --upper 2",
        "--rate 3*t --upper 2",
        "--rate 3*t --upper 2 --method time-change",
        "--rate 3/sqrt(t) --method order-statistics",
        "--rate 6/pi*(x^2+y^2<1) --lower [-1,-1] --upper [1,1]"
      })
  void theCountOfEventsIsPoisson(String options) {
    assertFits(
        Testbed.call("variates:events --n 20000 " + options).fields().numbers("counts"),
        "poisson(6)");
  }
}
