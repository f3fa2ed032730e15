package org.aleator.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.aleator.api.InputException;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The step t = (t + 1) / 2 from 0 gives 1 - 2^-k, so it moves by 2^-k, and -(t - 1)^2 rises by 3 /
 * 4^k.
 */
class StoppingTest {
  private static final String HALVING = "em:run --start t=0 --m-step t=(t+1)/2 ";
  private static final String LOGLIK = "--loglik -(t-1)^2 ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--tolerance 0.001 | 10",
        "--tolerance 0.001 --loglik -(t-1)^2 | 10",
        "--tolerance 0.001 --loglik -1e6*(t-1)^2 | 16",
        "--tolerance 0.001 --loglik -(t-1)^2 --stop likelihood | 6",
        "--tolerance 0.001 --loglik -1000-(t-1)^2 --stop likelihood | 1",
        "--tolerance 0.001 --q -16*(t-1)^2 --stop q | 8",
        "--tolerance 0.001 --max-iterations 10 | 10",
        "--tolerance 0.001 --method monte-carlo --draw z~normal(0,1) | 12"
      })
  void eachRuleStopsAtItsOwnIteration(String options, int iterations) {
    Result<?> fit = Testbed.call(HALVING + options);
    assertThat(fit.status()).isEqualTo(Status.OK);
    assertThat(fit.number("iterations")).isEqualTo(iterations);
  }

  /** On the way to 0, a change counts against the size plus 0.001. */
  @Test
  void stopsAtZeroAndANoisyMethodNeedsThreeSmallSteps() {
    assertThat(
            Testbed.call("em:run --start t=1 --m-step t=t/2 --tolerance 0.01").number("iterations"))
        .isEqualTo(17);
    assertThat(
            Testbed.call(
                    "em:run --start t=1 --m-step t=1 --method monte-carlo --draw z~normal(0,1)")
                .number("iterations"))
        .isEqualTo(3);
  }

  @Test
  void aToleranceOfZeroTakesEveryIteration() {
    Result<?> fit = Testbed.call(HALVING + LOGLIK + "--tolerance 0 --max-iterations 70");
    assertThat(fit.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(fit.warnings().get(0)).contains("in 70 iterations");
    assertThat(fit.fields().numbers("trace")).hasSize(71).startsWith(-1, -0.25, -0.0625);
  }

  @Test
  void aStepOutOfTheDomainFailsAtTheLastGoodPoint() {
    Result<?> fit = Testbed.call(HALVING + "--loglik t+1e-3*log(0.8-t)");
    assertThat(fit.status()).isEqualTo(Status.FAILED);
    assertThat(fit.warnings().get(0)).contains("Iteration 3 left");
    assertThat(fit.fields().number("estimate", "t")).isEqualTo(0.75);
  }

  @Test
  void aFallWithinRoundingIsNoFault() {
    assertThat(Testbed.call(HALVING + "--loglik 1000-1e-6*t").status()).isEqualTo(Status.OK);
    assertThat(Testbed.call(HALVING + "--loglik 1000-1e-5*t").status()).isEqualTo(Status.FAILED);
  }

  /** The gradient step has the fixed points -1 and 1, of which the start leads to the lower. */
  @Test
  void severalStartsFindTheHigherMode() {
    String twoModes =
        "em:run --start t=-0.5 --m-step t=t+(1-t^2)*(4*t+0.3)/(20+8*t^2) --loglik -(t^2-1)^2+0.3*t-0.1*t^3";
    assertThat(Testbed.call(twoModes).number("estimate", "t")).isCloseTo(-1, within(1e-7));
    Result<?> fit = Testbed.call(twoModes + " --starts 20");
    assertThat(fit.number("estimate", "t")).isCloseTo(1, within(1e-7));
    assertThat(fit.fields().numbers("trace")).hasSize((int) fit.number("iterations") + 1);
  }

  /** For a linear map, the extrapolation lands on the fixed point. */
  @Test
  void squaremSolvesALinearMapInOneIteration() {
    assertThat(
            Testbed.call(
                    "em:run --start t=3 --m-step t=0.9*t+0.1 --method squarem --max-iterations 1 "
                        + LOGLIK)
                .fields()
                .number("estimate", "t"))
        .isCloseTo(1, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "--method ecm, ecm needs Q",
    "--method mm, mm needs Q",
    "--method generalized, generalized needs Q",
    "--method squarem, --loglik",
    "--method monte-carlo, --draw",
    "--starts 2, --loglik",
    "--se numerical, --loglik",
    "--loglik log(t), no finite likelihood at the start",
    "--model student-t, needs --data"
  })
  void refusesWhatAMethodLacks(String options, String reason) {
    assertThatThrownBy(() -> Testbed.call(HALVING + options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }
}
