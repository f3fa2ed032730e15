package org.aleator.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.aleator.api.result.Result;
import org.aleator.testing.Testbed;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One iteration of each method, where its safeguards come into play. */
class StepsTest {
  private static Result<?> once(String options) {
    return Testbed.call("em:run --max-iterations 1 " + options);
  }

  /**
   * Newton's step on the hyperbola from 2 is -10, of which a quarter rises. Where the cosine is
   * convex the step is tan 2. The extrapolation from 3 of length 10 leaves the domain, and that of
   * length 5.5 gives 1.405 and then one step more. Curvatures are differences, good to 1e-3.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--start a=2 --q -sqrt(1+a^2) --method generalized | -0.5 | 2e-3",
        "--start a=2 --q cos(a) --method generalized | -0.185040 | 2e-3",
        "--start a=1,b=7 --q -sqrt(1+(a/1e6-3)^2)+0*b | 3e6 | 0.01",
        "--start a=1 --q 0*a | 1 | 0",
        "--start a=3 --m-step a=0.9*a+0.1 --loglik -(a-1)^2+0*log(a-1.2) --method squarem | 1.3645 | 1e-10"
      })
  void landsWhereItsRuleSays(String options, double expected, double tolerance) {
    assertThat(once(options).fields().number("estimate", "a"))
        .isCloseTo(expected, within(tolerance));
  }

  @ParameterizedTest
  @CsvSource({"0.9, false", "1, false", "1.00001, true"})
  void mmWarnsOfASurrogateThatRisesByMore(double factor, boolean warns) {
    Result<?> fit =
        once(
            "--start a=0 --m-step a=0.5 --method mm --loglik -1000-(a-1)^2 --q 5-(a-1)^2*"
                + factor);
    assertThat(fit.warnings().toString().contains("not a minoriser")).isEqualTo(warns);
  }
}
