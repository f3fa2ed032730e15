package org.aleator.mcmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.aleator.api.mcmc.Approximation;
import org.aleator.api.result.Result;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ApproximateTest {
  /**
   * Normal, with the means 1e4 and -2, the standard deviations 100 and 0.01, and the correlation
   * 0.9.
   */
  private static final String NORMAL =
      "parameters { real a; real b; } model { a ~ normal(1e4, 100); b ~ normal(-2 + 0.9e-4 * (a - 1e4), 0.01 * sqrt(0.19)); }";

  private static Result<?> approximate(String method, String program) {
    return Testbed.call("model:approximate --method " + method + " --model", program);
  }

  /** The tolerances are 4 standard errors of 4,000 draws, and ADVI's own 0.02. */
  @ParameterizedTest
  @ValueSource(strings = {"pathfinder", "laplace", "advi --full-rank"})
  void aNormalLawIsFoundWhateverItsUnits(String method) {
    Result<?> result = approximate(method, NORMAL);
    Approximation fit = (Approximation) result.answer();
    assertThat(result.warnings()).isEmpty();
    assertThat(fit.parameters().get("a").mean()).isCloseTo(1e4, within(8.5));
    assertThat(fit.parameters().get("b").sd()).isCloseTo(0.01, withinPercentage(6.5));
    assertThat(fit.reliable()).isTrue();
  }

  /** The best independent law has the conditional variances, and its bound is log(1 - r^2) / 2. */
  @Test
  void meanFieldAdviIsTooNarrowAndSaysSo() {
    Result<?> result = approximate("advi", NORMAL);
    assertThat(result.number("parameters", "a", "sd"))
        .isCloseTo(100 * Math.sqrt(0.19), withinPercentage(6.5));
    assertThat(result.number("elbo")).isCloseTo(Math.log(0.19) / 2, within(0.06));
    assertThat(result.warnings()).singleElement().asString().contains("should not be trusted");
  }

  /**
   * For a gamma(2, 1) law, log s has the mode log 2 and the curvature 2. Resampling brings
   * Pathfinder near the true mean, 2.
   */
  @Test
  void eachMethodHasItsOwnAnswerOnASkewedLaw() {
    String gamma = "parameters { real<lower=0> s; } model { s ~ gamma(2, 1); }";
    assertThat(approximate("laplace", gamma).number("parameters", "s", "mean"))
        .isCloseTo(2 * Math.exp(0.25), within(0.14));
    assertThat(approximate("advi", gamma).number("parameters", "s", "median"))
        .isCloseTo(2 * Math.exp(-0.25), within(0.12));
    assertThat(approximate("pathfinder", gamma).number("parameters", "s", "mean"))
        .isCloseTo(2, within(0.12));
  }

  /** Five paths cannot split as the mass does. */
  @Test
  void pathfinderWeighsModesByTheirMass() {
    Result<?> result =
        approximate(
            "pathfinder --paths 5",
            "parameters { real x; } model { target += log_mix(0.3, normal_lpdf(x | -1, 0.1), normal_lpdf(x | 1, 0.1)); }");
    assertThat(result.number("parameters", "x", "mean")).isCloseTo(0.4, within(0.06));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pathfinder", "laplace", "advi"})
  void aFunnelIsNotTrusted(String method) {
    Result<?> result =
        approximate(
            method,
            "parameters { real v; vector[9] x; } model { v ~ normal(0, 3); x ~ normal(0, exp(v / 2)); }");
    assertThat(result.fields().get("reliable")).isEqualTo(false);
    assertThat(result.warnings()).isNotEmpty();
  }
}
