package org.aleator.variates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.aleator.api.Converter;
import org.aleator.api.InputException;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.rng.PointSet;
import org.aleator.api.variates.Distribution;
import org.aleator.kernels.Moments;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LawsTest {
  static Distribution law(String text) {
    return Testbed.run(
            run -> (Distribution) run.use(Converter.class, "distribution").convert(text, run))
        .answer();
  }

  /** From scipy.stats: ppf(0.3), and the pdf or pmf and the cdf there. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "uniform(1,4) | 1.9 | 0.3333333333333 | 0.3",
        "normal(1,2) | -0.04880102541608 | 0.1738463071 | 0.3",
        "lognormal(1,0.5) | 2.091328988688 | 0.3325087693813 | 0.3",
        "exponential(2) | 0.1783374719694 | 1.4 | 0.3",
        "gamma(0.3,2) | 0.006363328884974 | 14.00566711815 | 0.3",
        "gamma(5000,2) | 2481.339502459 | 0.009883435606235 | 0.3",
        "inv_gamma(3,2) | 0.5531634821502 | 1.149277482475 | 0.3",
        "chi_square(5) | 2.99990813276 | 0.1541803296953 | 0.3",
        "beta(0.5,3) | 0.0265222858105 | 5.455289823704 | 0.3",
        "beta(200,30) | 0.858732422213 | 14.94872077276 | 0.3",
        "student_t(5,1,2) | -0.1188592889387 | 0.1581990465047 | 0.3",
        "student_t(0.1,0,1) | -27.17012629674 | 0.001104075527992 | 0.3",
        "f(4,9) | 0.5564287193529 | 0.6468520637151 | 0.3",
        "f(0.1,0.1) | 3.386314425274e-05 | 442.958028736 | 0.3",
        "cauchy(1,2) | -0.4530850560107 | 0.104168262623 | 0.3",
        "logistic(1,2) | -0.6945957207744 | 0.105 | 0.3",
        "double_exponential(1,2) | -0.02165124753198 | 0.15 | 0.3",
        "weibull(1.5,2) | 1.005877429831 | 0.3723204040858 | 0.3",
        "pareto(2,3) | 2.252495760887 | 0.9322992018297 | 0.3",
        "rayleigh(2) | 1.689200861801 | 0.2956101508152 | 0.3",
        "triangular(1,2,5) | 2.101724650762 | 0.4830458915396 | 0.3",
        "arcsine | 0.2061073738538 | 0.7869053144668 | 0.3",
        "von_mises(1,3) | 0.6789001073019 | 0.5618512607629 | 0.3",
        "bernoulli(0.4) | 0 | 0.6 | 0.6",
        "binomial(40,0.3) | 10 | 0.1128173016149 | 0.308742725392",
        "binomial(1e11,0.3) | 29999924007 | 2.399307292191e-06 | 0.300000965214",
        "poisson(1e10) | 9999947560 | 3.476935357627e-06 | 0.3000023368664",
        "binomial(1e11,1e-10) | 8 | 0.1125990321513 | 0.3328196787395",
        "beta(9000,4000) | 0.6901920815145 | 85.67485574276 | 0.3",
        "student_t(1e9,0,1) | -0.5244005128752 | 0.3476926140414 | 0.3",
        "poisson(7) | 5 | 0.1277166682923 | 0.3007082761744",
        "geometric(0.1) | 4 | 0.0729 | 0.3439",
        "neg_binomial(2.5,0.5) | 3 | 0.1247361692694 | 0.4205390849653",
        "truncated(normal(0,1),38,inf) | 38.00937854033 | 26.62495607835 | 0.2999999999999",
        "truncated(normal(0,1),-50,-45) | -45.02673382515 | 13.5146762995 | 0.2999999999999",
        "truncated(exponential(1),0,2) | 0.300293820642 | 0.8565176427497 | 0.3",
        "maximum(uniform(0,1),beta(2,1)) | 0.6694329500822 | 1.344421423967 | 0.3"
      })
  void eachLawIsThatOfScipy(String law, double x, double density, double cdf) {
    double found = Testbed.call("variates:quantile --at 0.3 --dist " + law).number("value");
    assertThat(found).isCloseTo(x, within(1e-11 * Math.abs(x)));
    assertThat(Testbed.call("variates:pdf --dist " + law + " --at " + found).number("value"))
        .isCloseTo(density, withinPercentage(1e-6));
    assertThat(Testbed.call("variates:cdf --dist " + law + " --at " + found).number("value"))
        .isCloseTo(cdf, withinPercentage(1e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "normal(0,1)",
        "gamma(2.5,1)",
        "gamma(1e6,1)",
        "inv_gamma(3,1)",
        "beta(3,4)",
        "beta(900,1e5)",
        "student_t(1,0,1)",
        "student_t(3,0,1)",
        "student_t(300,0,1)",
        "f(5,7)",
        "cauchy(0,1)",
        "logistic(0,1)",
        "lognormal(0,1)",
        "weibull(2,1)",
        "von_mises(0,1000)",
        "mixture([1,2],normal(0,1),logistic(5,1))",
        "maximum(normal(0,1),logistic(0,1))"
      })
  void quantilesInvertBothTailsFarOut(String text) {
    Distribution law = law(text);
    for (double p : new double[] {1e-238, 1e-30, 1e-5, 0.4}) {
      assertThat(law.cdf(law.quantile(p))).isCloseTo(p, withinPercentage(1e-7));
      if (law.upperQuantile(p) < law.support().upper() - 1e-3) {
        assertThat(law.survival(law.upperQuantile(p))).isCloseTo(p, withinPercentage(1e-7));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "poisson(3)",
        "poisson(1e10)",
        "binomial(30,0.4)",
        "binomial(1e11,0.5)",
        "geometric(0.2)",
        "neg_binomial(3,0.2)",
        "categorical([0.2,0,0.5,0.3])",
        "truncated(poisson(2),300,inf)",
        "mixture([1,1],poisson(2),poisson(30))"
      })
  void aDiscreteQuantileUndoesTheCdf(String text) {
    Distribution law = law(text);
    for (double p : new double[] {1e-9, 0.01, 0.3, 0.5, 0.9, 0.9999}) {
      double k = law.quantile(p);
      assertThat(law.quantile(law.cdf(k))).isEqualTo(k);
      assertThat(p).isGreaterThan(law.cdf(k - 1)).isLessThanOrEqualTo(law.cdf(k));
    }
  }

  /** Closed forms, and for the matrices and shares scipy.stats. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cdf --dist gamma(2,1) --at 2000 --upper-tail --log | -1992.3985976654162",
        "cdf --dist poisson(1000) --at 0 --log | -1000",
        "cdf --dist normal(0,1) --lower 1 --upper 1.000000000001 --at 1.0000000000005 | 0.5",
        "pdf --dist multi_normal([1,2],[[4,3],[3,11]]) --at [0,1] --log | -3.744122525725481",
        "pdf --dist dirichlet([1,2,3]) --at [0.2,0.3,0.5] | 4.5",
        "pdf --dist multinomial([0.2,0.3,0.5],4) --at [1,1,2] | 0.18",
        "pdf --dist wishart(4,[[2,1],[1,3]]) --at [[5,1],[1,9]] --log | -7.650952435438306",
        "pdf --dist normal(m,1) --let m=2 --at 2 --log | -0.9189385332046728"
      })
  void tailsAndVectorsHaveTheirKnownValues(String line, double expected) {
    assertThat(Testbed.call("variates:" + line).number("value"))
        .isCloseTo(expected, withinPercentage(1e-7));
  }

  @Test
  void momentsThatATruncationKeepsAreFiniteAndOthersAreNot() {
    assertThat(law("truncated(normal(0,1),0,inf)").variance())
        .isCloseTo(1 - 2 / Math.PI, within(1e-10));
    assertThat(law("truncated(cauchy(0,1),0,1)").mean())
        .isCloseTo(2 * Math.log(2) / Math.PI, within(1e-10));
    assertThat(law("truncated(cauchy(0,1),0,inf)").mean()).isInfinite();
  }

  /** E[x + y] is 2 + 2. Random points would miss it by about 0.03. */
  @Test
  void quasiRandomPointsStandInForAStream() {
    double[][] x = new double[2][16384];
    Testbed.run(
            run -> {
              run.use(Language.class)
                  .draws(List.of("x ~ gamma(2, 1)", "y ~ normal(x, 1)"), Scope.empty(), run)
                  .draw(run.use(PointSet.class).points(2, 16384, run).stream(0), x, 16384);
              return true;
            })
        .answer();
    assertThat(Moments.mean(x[0], 16384) + Moments.mean(x[1], 16384)).isCloseTo(4, within(0.002));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "normal(0,-1) | sd must be positive and finite, not -1",
        "poisson(1e13) | at most 1e12",
        "triangular(0,3,2) | mode must be",
        "dirichlet([1,-2]) | not -2",
        "categorical([0.5,0.2]) | sum to 1",
        "multi_normal([0,0],[[1,2],[2,1]]) | semidefinite",
        "gama(1,1) | gamma"
      })
  void anInvalidParameterIsNamed(String law, String message) {
    assertThatThrownBy(() -> Testbed.call("variates:draw --dist " + law))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
