package org.aleator.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Result;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a run reports besides its estimate. */
class DiagnosticsTest {
  private static Result<?> mean(String options) {
    return Testbed.call("montecarlo:mean " + options);
  }

  /** A normal proposal moved by 1/2 has weights whose mean square is exp(1/4). */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "importance --proposal x~normal(0.5,1)",
        "self-normalized --proposal x~normal(0.5,1)",
        "tilted --tilt-mean 0.5"
      })
  void theEffectiveSizeIsThatOfTheWeights(String method) {
    assertThat(mean("--f x --draw x~normal(0,1) --method " + method).number("ess"))
        .isCloseTo(1e5 * Math.exp(-0.25), withinPercentage(1.5));
  }

  /** An exponential proposal of rate r gives Pareto weights with k = 1 - 1/r; its error is 0.05. */
  @ParameterizedTest
  @CsvSource({"1.25, 0.2", "5, 0.8"})
  void paretoKIsTheShapeOfTheWeights(double rate, double k) {
    assertThat(
            mean("--f 1 --draw x~exponential(1) --method importance --proposal x~exponential("
                    + rate
                    + ")")
                .number("pareto_k"))
        .isCloseTo(k, within(0.2));
  }

  @Test
  void onlySelfNormalisedWeightsGiveAConstantExactly() {
    String line = "--f 3 --draw x~normal(0,1) --proposal x~normal(1,2) --n 1000 --method ";
    assertThat(mean(line + "self-normalized").number("estimate")).isCloseTo(3, within(1e-12));
    assertThat(mean(line + "importance").number("estimate")).isNotCloseTo(3, within(1e-6));
  }

  /** Twenty accepted uniforms would have the variance 1/12 for every two proposals. */
  @Test
  void recyclingBeatsKeepingOnlyTheAccepted() {
    Result<?> found =
        mean(
            "--f u --draw u~uniform(0,1) --method recycled-rejection --proposal u~uniform(0,1) --envelope 2");
    MeanTest.assertNear(found, 0.5);
    assertThat(found.number("se") / Math.sqrt(2 / 12.0 / 1e5)).isBetween(0.68, 0.8);
  }

  @Test
  void severalControlsGetTheirCoefficients() {
    Result<?> found =
        mean(
            "--f 2*a-3*b^2 --draw a~normal(0,1) --draw b~normal(0,1) --n 1000 --method control --control a --control b^2 --control-mean 0,1");
    assertThat(found.fields().numbers("coefficients"))
        .containsExactly(new double[] {2, -3}, within(1e-9));
    assertThat(found.number("estimate")).isCloseTo(-3, within(1e-9));
  }

  @Test
  void theRunningBandEndsAtTheInterval() {
    Fields found = mean("--f u --draw u~uniform(0,1)").fields();
    assertThat(found.numbers("running", "columns", "n"))
        .isSorted()
        .hasSizeGreaterThan(5)
        .endsWith(1e5);
    assertThat(found.numbers("running", "columns", "upper")).endsWith(found.number("interval", 1));
  }

  /**
   * The mean of 12 uniforms is nearly normal, with the variance 1/144. Of 1,000 replicates the mean
   * has the error 0.0026, the variance 4.5% and a 2.5% quantile 0.007.
   */
  @Test
  void aStudyFindsBiasVarianceAndEnvelope() {
    Result<?> study =
        Testbed.call(
            "montecarlo:study --draw x~uniform(0,1) --rows 12 --truth 0.4 --command",
            "bootstrap:jackknife --stat mean(x)");
    assertThat(study.number("replicates")).isEqualTo(1000);
    assertThat(study.number("bias")).isCloseTo(0.1, within(0.012));
    assertThat(study.number("variance")).isCloseTo(1 / 144.0, withinPercentage(20));
    assertThat(study.number("mse")).isCloseTo(0.01 + 1 / 144.0, withinPercentage(16));
    assertThat(study.fields().numbers("envelope"))
        .containsExactly(new double[] {0.5 - 1.96 / 12, 0.5 + 1.96 / 12}, within(0.032));
  }

  /**
   * One success under a beta(4, 2) prior has the evidence 2/3. Under the prior the likelihood has
   * the variance 2/63; under the posterior its inverse has the mean 3/2 and the variance 1/4.
   */
  @Test
  void eachEvidenceMethodHasItsOwnError() {
    Map<String, Result<?>> found = new LinkedHashMap<>();
    for (String method : List.of("bridge", "importance", "prior", "gelfand-dey", "harmonic-mean")) {
      found.put(
          method,
          Testbed.call(
              "montecarlo:evidence --n 4000 --loglik log(p) --prior p~beta(4,2) --method "
                  + method));
      MeanTest.assertNear(found.get(method), Math.log(2 / 3.0));
    }
    assertThat(found.values().stream().map(result -> result.number("estimate")))
        .doesNotHaveDuplicates();
    assertThat(found.get("prior").number("se"))
        .isCloseTo(1.5 * Math.sqrt(2 / 63.0 / 4000), withinPercentage(5));
    assertThat(found.get("harmonic-mean").number("se"))
        .isGreaterThan(0.8 * Math.sqrt(0.25 / 4000) / 1.5);
    assertThat(String.join(" ", found.get("harmonic-mean").warnings())).contains("infinite");
    assertThat(found.get("bridge").number("se")).isLessThan(found.get("gelfand-dey").number("se"));
  }
}
