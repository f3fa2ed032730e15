package org.aleator.integrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.aleator.api.result.Status;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OdeTest {
  @ParameterizedTest
  @ValueSource(strings = {"dormand-prince", "cash-karp", "adams", "bdf"})
  void anOscillatorFollowsTheCosine(String method) {
    assertThat(
            Testbed.call(
                    "integrate:ode --rate x=v --rate v=-x --start x=1,v=0 --times [1,10] --method",
                    method)
                .number("columns", "x", 1))
        .isCloseTo(Math.cos(10), within(1e-7));
  }

  @Test
  void runningOutOfStepsIsNoAnswer() {
    assertThat(
            Testbed.call("integrate:ode --rate x=-x --start x=1 --times [50] --max-steps 3")
                .status())
        .isNotEqualTo(Status.OK);
  }

  /** Robertson's reactions at t = 40, as in Hairer and Wanner (1996). */
  @Test
  void aStiffSystemTakesFewSteps() {
    var result =
        Testbed.call(
            "integrate:ode --rate a=-0.04*a+1e4*b*c --rate b=0.04*a-1e4*b*c-3e7*b^2 --rate c=3e7*b^2 --start a=1,b=0,c=0 --times [40] --method bdf");
    assertThat(result.number("columns", "a", 0)).isCloseTo(0.7158270687, within(1e-8));
    assertThat(result.number("steps")).isLessThan(2000);
  }
}
