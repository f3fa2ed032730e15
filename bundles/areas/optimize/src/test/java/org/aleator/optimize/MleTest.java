package org.aleator.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MleTest {
  /** Hours between failures of one aircraft's air conditioning, from Proschan (1963). */
  private static final Table HOURS =
      Table.of(Column.of("t", 3, 5, 7, 18, 43, 85, 91, 98, 100, 130, 230, 487));

  private static final double MEAN = 1297.0 / 12;

  private static Result<?> mle(String options) {
    Result<?> result = Testbed.call("optimize:mle " + options + " --data", HOURS);
    assertThat(result.status()).as("%s", result).isEqualTo(Status.OK);
    return result;
  }

  @ParameterizedTest
  @ValueSource(strings = {"lbfgs", "newton", "fisher-scoring", "scoring-then-newton"})
  void anExponentialMeanHasItsClosedForm(String method) {
    Result<?> fit = mle("--loglik exponential_lpdf(t|1/m) --start m=10 --method " + method);
    assertThat(fit.number("estimate", "m")).isCloseTo(MEAN, withinPercentage(1e-6));
    assertThat(fit.number("se", "m")).isCloseTo(MEAN / Math.sqrt(12), withinPercentage(1e-6));
    assertThat(fit.number("vcov", 0, 0)).isCloseTo(MEAN * MEAN / 12, withinPercentage(1e-5));
    assertThat(fit.number("aic")).isCloseTo(24 * (Math.log(MEAN) + 1) + 2, within(1e-9));
  }

  /**
   * Scoring for an exponential mean lands on the sample mean in one step; Newton's method does not.
   */
  @Test
  void scoringUsesTheExpectedInformation() {
    assertThat(
            mle("--loglik exponential_lpdf(t|1/m) --start m=80 --method fisher-scoring")
                .number("iterates", "m", 1))
        .isCloseTo(MEAN, within(1e-7));
    assertThat(
            mle("--loglik exponential_lpdf(t|1/m) --start m=80 --method newton")
                .number("iterates", "m", 1))
        .isCloseTo(80 + 80 * (MEAN - 80) / (2 * MEAN - 80), within(1e-7));
  }

  /**
   * Scoring for a Cauchy centre steps by the score over n / (2 x 40^2); Newton's method then ends
   * sooner.
   */
  @Test
  void scoringGivesWayToNewton() {
    String line = "--loglik cauchy_lpdf(t|m,40) --start m=120 --method ";
    double score =
        Arrays.stream(HOURS.column("t").numbers())
            .map(t -> 2 * (t - 120) / (1600 + (t - 120) * (t - 120)))
            .sum();
    Result<?> both = mle(line + "scoring-then-newton");
    assertThat(both.number("iterates", "m", 1)).isCloseTo(120 + score * 3200 / 12, within(1e-3));
    assertThat(both.number("iterations"))
        .isLessThan(mle(line + "fisher-scoring").number("iterations") / 2);
  }

  /** The moments' mean^2 / variance; and scipy.stats.linregress on the Weibull plot. */
  @ParameterizedTest
  @CsvSource({"gamma, 0.6294464825", "weibull, 0.6903328630"})
  void aNamedFamilyStartsFromItsMomentsOrItsPlot(String family, double shape) {
    assertThat(mle("--dist " + family).number("iterates", "shape", 0))
        .isCloseTo(shape, within(1e-9));
  }

  @Test
  void theErrorsFollowTheirFormulas() {
    assertThat(mle("--loglik cauchy_lpdf(t|m,40) --start m=80 --se expected").number("se", "m"))
        .isCloseTo(40 * Math.sqrt(2.0 / 12), withinPercentage(1e-4));
    assertThat(mle("--loglik poisson_lpmf(t|m) --start m=80 --se expected").number("se", "m"))
        .isCloseTo(Math.sqrt(MEAN / 12), withinPercentage(1e-5));
    double squares =
        Arrays.stream(HOURS.column("t").numbers()).map(t -> (t - MEAN) * (t - MEAN)).sum();
    assertThat(mle("--loglik poisson_lpmf(t|m) --start m=80 --se sandwich").number("se", "m"))
        .isCloseTo(Math.sqrt(squares) / 12, withinPercentage(1e-5));
  }

  /** The ends solve 24 (log r + 1/r - 1) = 3.841459 for r = m / mean. */
  @Test
  void profileIntervalsMeetTheDeviance() {
    for (double end :
        mle("--loglik exponential_lpdf(t|1/m) --start m=10 --lower 0 --profile")
            .fields()
            .numbers("intervals", "m")) {
      assertThat(24 * (Math.log(end / MEAN) + MEAN / end - 1))
          .isCloseTo(3.841458820694124, within(1e-6));
    }
  }

  /** scipy.stats.gamma.fit(t, floc=0) and weibull_min.fit(t, floc=0). */
  @ParameterizedTest
  @CsvSource({"gamma, 0.706493", "weibull, 0.793944"})
  void aNamedFamilyNeedsNoStart(String family, double shape) {
    assertThat(mle("--dist " + family).number("estimate", "shape")).isCloseTo(shape, within(2e-5));
  }

  @Test
  void aParameterThatIsNotIdentifiedOrIsAtItsBoundHasNoError() {
    assertThat(mle("--loglik normal_lpdf(t|a+b,100) --start a=1,b=1").fields().get("se", "a"))
        .isNull();
    Result<?> held = mle("--loglik normal_lpdf(t|a,s) --start a=1,s=100 --upper a=50");
    assertThat(held.fields().get("se", "a")).isNull();
    assertThat(held.number("se", "s"))
        .isCloseTo(held.number("estimate", "s") / Math.sqrt(24), withinPercentage(1e-5));
  }
}
