package org.aleator.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelsTest {
  private static final String MARKET =
      "montecarlo:option --spot 100 --rate 0.05 --maturity 1 --n 50000 ";

  /**
   * Black and Scholes; Kemna and Vorst. One date makes the barrier a European call, and the
   * lookback an at-the-money one. The Asian is from 4 million NumPy paths with a geometric control.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--strike 100 | 10.450583572",
        "--strike 100 --put --method antithetic | 5.573526022",
        "--strike 100 --type geometric-asian --steps 12 | 5.940200222",
        "--strike 100 --type asian --steps 12 --method control --n 5000 | 6.1561",
        "--strike 100 --type barrier --barrier 90 --steps 1 | 10.450583572",
        "--type lookback --steps 1 | 10.450583572",
        "--type lookback --put --steps 1 | 5.573526022",
        "--payoff path[2] --steps 4 --method stratified --stratify terminal | 97.53099120",
        "--strike 100 --steps 8 --garch [0.005,0,0] | 10.450583572",
        "--strike 100 --method tilted --tilt 1 | 10.450583572"
      })
  void optionsHaveTheirPrices(String options, double price) {
    Result<?> result =
        Testbed.call(
            (options.contains("--n ") ? MARKET.replace("--n 50000", "") : MARKET)
                + "--volatility 0.2 "
                + options);
    MeanTest.assertNear(result, price);
    if (result.fields().asMap().containsKey("exact")) {
      assertThat(result.number("exact")).isCloseTo(price, within(1e-8));
    }
  }

  /** Parity: call - put = inner call - discounted strike. */
  @Test
  void compoundOptionsKeepParity() {
    String line =
        "montecarlo:option --spot 100 --rate 0.05 --volatility 0.2 --type compound --strike 8 --maturity 0.5 --inner-strike 100 --inner-maturity 1 ";
    Result<?> call = Testbed.call(line);
    MeanTest.assertNear(call, call.number("exact"));
    assertThat(call.number("exact") - Testbed.call(line + "--put").number("exact"))
        .isCloseTo(10.450583572 - 8 * Math.exp(-0.025), within(1e-7));
    assertThat(Testbed.call(line + "--inner-paths 2").number("estimate"))
        .isGreaterThan(call.number("exact") + 0.5);
  }

  /** A volatility that is linear in t adds up to a known variance. */
  @Test
  void localVolatilityIsControlledByAConstantOne() {
    Result<?> result =
        Testbed.call(
            MARKET
                + "--strike 100 --steps 2 --volatility sqrt(0.035+0.02*t) --method control --control constant-volatility");
    MeanTest.assertNear(result, 10.450583572);
    assertThat(result.number("variance_ratio")).isGreaterThan(50);
    assertThat(
            Testbed.call(MARKET + "--strike 100 --volatility 0.2 --type barrier --barrier 98")
                .number("estimate"))
        .isLessThan(5);
  }

  /**
   * Exponential claims have a closed form, which weibull(1, 1) must reach by cells. With no
   * reserve, the chance is the claims' share of the premium.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "exponential(1) --reserve 10 | 0.1573963357",
        "weibull(1,1) --reserve 10 | 0.1573963357",
        "exponential(1) --reserve 10 --method tilted --theta 0.2 | 0.1573963357",
        "uniform(0,1) --reserve 0 --method tilted | 0.4166666667",
        "lognormal(-1.5,1) --reserve 0 --method truncated --horizon 200 | 0.3065662010"
      })
  void ruinHasItsProbability(String options, double probability) {
    MeanTest.assertNear(
        Testbed.call("montecarlo:ruin --arrival-rate 1 --premium 1.2 --n 4000 --claims " + options),
        probability);
  }

  @Test
  void heavyClaimsCannotBeTilted() {
    assertThatThrownBy(
            () ->
                Testbed.call(
                    "montecarlo:ruin --arrival-rate 1 --premium 3 --reserve 1 --claims pareto(1,2.5)"))
        .hasMessageContaining("truncated");
  }

  /** The mean of a normal beyond 1, whose variance there is 0.199098. */
  @Test
  void aRatioHasTheDeltaMethodsError() {
    Result<?> result = Testbed.call("montecarlo:ratio --f x*(x>1) --g x>1 --draw x~normal(0,1)");
    MeanTest.assertNear(result, 1.525135276);
    assertThat(result.number("se")).isCloseTo(Math.sqrt(0.199098 / 15865.5), withinPercentage(4));
  }

  /** Seven of ten under a flat prior: Beta(8, 4), and each count has the chance 1/11. */
  @Test
  void abcFindsTheConjugatePosterior() {
    String line =
        "montecarlo:abc --draw p~uniform(0,1) --draw k~binomial(10,p) --summary k --observed ";
    Result<?> result = Testbed.call(line + "7");
    assertThat(result.number("estimate", "p"))
        .isCloseTo(2 / 3.0, within(4.5 * result.number("se", "p")));
    assertThat(result.number("draws", "rows") / 1e5)
        .isEqualTo(result.number("acceptance"), within(1e-12))
        .isCloseTo(1 / 11.0, within(0.004));
    assertThat(Testbed.call(line + "7 --tolerance 1").number("acceptance"))
        .isCloseTo(3 / 11.0, within(0.007));
    assertThat(Testbed.call(line + "11").status()).isEqualTo(Status.UNDEFINED);
  }

  /**
   * The same model has the evidence 1/11; a Poisson count of 2 under an exponential(1) prior has
   * 1/8.
   */
  @ParameterizedTest
  @ValueSource(strings = {"bridge", "importance", "prior", "gelfand-dey"})
  void evidenceIsTheConjugateOne(String method) {
    Result<?> first =
        Testbed.call(
            "montecarlo:evidence --n 2000 --loglik binomial_lpmf(7|10,p) --prior p~beta(1,1) --method "
                + method);
    MeanTest.assertNear(first, -Math.log(11));
    Result<?> second =
        Testbed.call(
            "montecarlo:evidence --n 2000 --loglik poisson_lpmf(2|r) --prior r~exponential(1) --method "
                + method
                + " --versus",
            first);
    assertThat(second.number("bayes_factor", "log"))
        .isCloseTo(Math.log(11 / 8.0), within(4.5 * second.number("bayes_factor", "log_se")));
  }

  /**
   * With 15 exponential rows the studentized interval covers about 94%, and the others 88 to 91%,
   * being right to a lower order.
   */
  @Test
  void aStudyRanksTheBootstrapsIntervals() {
    Result<?> study =
        Testbed.call(
            "montecarlo:study --draw x~exponential(1) --rows 15 --truth 1 --replicates 500 --command",
            "bootstrap:ci --stat mean(x) --replicates 399 --interval studentized,stabilized,bca,percentile,basic,normal");
    assertThat(study.number("variance")).isCloseTo(1 / 15.0, withinPercentage(25));
    assertThat(study.number("intervals", "studentized", "coverage"))
        .isBetween(0.905, 0.98)
        .isGreaterThan(study.number("intervals", "basic", "coverage") + 0.03);
    assertThat(study.number("intervals", "stabilized", "coverage"))
        .isGreaterThan(study.number("intervals", "basic", "coverage") + 0.015);
    for (String name : List.of("bca", "percentile", "basic", "normal")) {
      assertThat(study.number("intervals", name, "coverage")).isBetween(0.83, 0.95);
    }
  }
}
