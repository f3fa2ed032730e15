package org.aleator.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.aleator.api.InputException;
import org.aleator.api.montecarlo.Simulation;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Estimates are held to 4.5 of their own errors, which a right method misses once in 150,000. */
class MeanTest {
  private static final String EXP = "--f exp(u) --draw 'u ~ uniform(0, 1)' ";
  private static final String SUM = "--draw 'a ~ normal(0, 1)' --draw 'b ~ normal(0, 1)' ";

  private static Result<?> mean(String options) {
    return Testbed.call("montecarlo:mean " + options);
  }

  static void assertNear(Result<?> result, double truth) {
    assertThat(result.status()).as("%s", result).isEqualTo(Status.OK);
    assertThat(result.number("estimate"))
        .as("%s", result)
        .isCloseTo(truth, within(4.5 * result.number("se")));
  }

  /**
   * The variance of one evaluation under each design, from the integrals of exp on (0, 1). Plain
   * sampling has 0.242036.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "plain | 0.242036",
        "antithetic | 0.007825",
        "control | 0.00394",
        "control --control u --control-mean 0.5 --coefficient 1 | 0.043651",
        "stratified --strata 64 | 6.4993e-5",
        "stratified --strata 64 --stratify rejection | 6.4993e-5",
        "stratified --strata 64 --allocation neyman | 6.007e-5",
        "stratified --allocation given --shares [1,3] | 0.066572",
        "hit-or-miss --bound 3 | 2.202353",
        "tilted --tilt 0.5 | 0.06147",
        "importance --proposal 'u ~ uniform(0, 2)' | 3.436564"
      })
  void eachDesignHasItsVariance(String method, double variance) {
    Result<?> result = mean(EXP + "--n 131072 --method " + method);
    assertNear(result, Math.E - 1);
    assertThat(result.number("se")).isCloseTo(Math.sqrt(variance / 131072), withinPercentage(2.5));
    assertThat(result.number("variance_ratio"))
        .isCloseTo(0.242036 / variance, withinPercentage(12));
    assertThat(result.warnings()).isEmpty();
  }

  /** Lognormal and chi-squared means. The least gain shows that the strata lie the right way. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "exp((a+b)/4) | stratified --stratify terminal | 1.0644944589 | 40",
            "exp((a-b)/4) | stratified --stratify projection | 1.0644944589 | 40",
        "exp((a-b)/4) | stratified --stratify projection --direction [1,-1] | 1.0644944589 | 40",
            "a^2+b^2 | stratified --stratify radial | 2 | 20",
        "b | stratified --by b --cuts [-1,0,1] | 0 | 6",
            "a+b | stratified --stratify rejection --by a+b --cuts [0] --probabilities [0.5,0.5] | 0 | 2.5",
        "a+b>1 | conditional --conditional Phi(a-1) | 0.2397500611 | 3",
            "exp((a+b)/4) | rqmc+antithetic+control | 1.0644944589 | 500",
        "exp((a+b)/4) | rqmc+stratified --stratify terminal | 1.0644944589 | 500",
            "a+b>6 | tilted+stratified --tilt-mean 3 --stratify terminal | 1.10452485e-5 | 1e5",
        "a^2 | self-normalized --proposal 'a ~ student_t(4, 0, 1)' | 1 | 1",
            "a^2 | recycled-rejection --proposal 'a ~ cauchy(0, 1)' | 1 | 0.7"
      })
  void methodsGainOnNormals(String f, String method, double truth, double gain) {
    Result<?> result = mean(SUM + "--n 65536 --f " + f + " --method " + method);
    assertNear(result, truth);
    assertThat(result.number("variance_ratio")).isGreaterThan(gain);
  }

  /** The share has a standard error of 0.02. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "plain",
        "antithetic+control --control u^2 --control-mean 1/3",
        "stratified --strata 8 --allocation neyman",
        "rqmc",
        "tilted --tilt 0.5",
        "recycled-rejection --proposal 'u ~ beta(0.8, 0.8)'",
        "self-normalized+control --proposal 'u ~ beta(0.8, 0.8)'"
      })
  void intervalsCover(String method) {
    Result<?> study =
        Testbed.call(
            "montecarlo:study --replicates 120 --truth e()-1 --command",
            "montecarlo:mean " + EXP + "--n 1024 --method " + method);
    assertThat(study.number("intervals", "interval", "coverage")).isGreaterThan(0.87);
    assertThat(study.number("average_se"))
        .isCloseTo(Math.sqrt(study.number("variance")), withinPercentage(26));
  }

  /**
   * A compound Poisson sum has the mean 3 x 2. A walk that steps up with the chance 0.3 reaches 10
   * before 0 with (r - 1) / (r^10 - 1), r = 7/3.
   */
  @Test
  void pathsHaveFixedOrStoppedLength() {
    Result<?> sum =
        mean(
            "--draw 'k ~ poisson(3)' --draw 's = 0' --step 'y ~ gamma(20, 10)' --step 's = s + y' --until 't == k' --f s --n 20000 --method stratified --stratify count");
    assertNear(sum, 6);
    assertThat(sum.number("variance_ratio")).isGreaterThan(10);
    Result<?> walk =
        mean(
            "--draw 'x = 1' --step 'up ~ bernoulli(0.3)' --step 'x = x + 2 * up - 1' --until 'x == 0 || x == 10' --f 'x == 10' --n 20000 --method importance --proposal 'up ~ bernoulli(0.7)'");
    assertNear(walk, (4 / 3.0) / (Math.pow(7 / 3.0, 10) - 1));
    assertNear(
        mean(
            "--draw 'x = 0' --step 'x ~ normal(x, 1)' --steps 4 --f 'x > 8' --method importance --proposal 'x ~ normal(x + 2, 1)'"),
        3.167124183e-5);
  }

  @Test
  void aJavaSimulationTakesAnyDesign() {
    Simulation value = stream -> Math.exp(stream.uniform() + stream.uniform());
    Simulation control = stream -> Math.pow(stream.uniform() + stream.uniform() - 1, 2);
    Result<?> result =
        Testbed.call(
            "montecarlo:mean --method antithetic+control --control-mean 1/6 --f",
            value,
            "--control",
            control);
    assertNear(result, Math.pow(Math.E - 1, 2));
    assertThat(result.number("variance_ratio")).isGreaterThan(10_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "stratified --allocation neyman", "rqmc"})
  void aTimedRunCanBeRepeated(String method) {
    Result<?> timed = mean(EXP + "--threads 3 --budget 20ms --method " + method);
    Fields replay = (Fields) timed.provenance().notes().get("replay");
    Result<?> again =
        mean(
            EXP
                + "--threads 1 --n "
                + replay.get("n")
                + " --method "
                + method
                + (method.equals("rqmc") ? " --replicates " + replay.get("replicates") : ""));
    assertThat(Testbed.bits(again)).isEqualTo(Testbed.bits(timed));
  }

  @Test
  void aTargetErrorStopsTheRun() {
    assertThat(mean(EXP + "--target-se 0.002").number("n")).isBetween(58_000.0, 80_000.0);
    assertThat(mean(EXP + "--target-se 0.002 --n 5000").status()).isEqualTo(Status.NOT_CONVERGED);
  }

  @Test
  void noHitsGiveABound() {
    Result<?> result = mean(SUM + "--f a>9 --n 10000");
    assertThat(result.fields().get("se")).isNull();
    assertThat(result.number("upper_bound")).isCloseTo(3e-4, withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--f log(a) | NaN or infinite",
        "--f 1/a | may be infinite",
        "--f a --method importance --proposal 'a ~ normal(0, 0.3)' | Pareto k",
        "--f a>5 --method importance --proposal 'a ~ uniform(5.2, 9)' | support",
        "--f a>1 --method conditional --conditional Phi(b) | conditional mean"
      })
  void troubleIsReported(String options, String warning) {
    assertThat(String.join(" ", mean(SUM + options).warnings())).contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "importance | --proposal",
        "control --control a^2 | --control-mean",
        "stratified --n 10 | Raise --n",
        "stratified --cuts [1,0] | rise",
        "hit-or-miss --bound 1 | outside",
        "tilted --tilt-mean 5 --draw 'c ~ lognormal(0, 1)' | too heavy"
      })
  void badInputIsNamed(String method, String message) {
    assertThatThrownBy(() -> mean(SUM + "--f a --method " + method))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
