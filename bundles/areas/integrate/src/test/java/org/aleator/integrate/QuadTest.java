package org.aleator.integrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class QuadTest {
  private static Result<?> quad(String f, String lower, String upper, String more) {
    return Testbed.call(
        "integrate:quad --lower " + lower + " --upper " + upper + " " + more + " --f", f);
  }

  private static double exact(String formula) {
    return Testbed.call("model:eval", formula).number("value");
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/battery.tsv", delimiter = '\t')
  void theDefaultSolvesTheBatteryWithinItsError(
      String sort, String f, String lower, String upper, String closedForm) {
    Result<?> result = quad(f, lower, upper, "");
    assertThat(result.status()).as("%s %s: %s", sort, f, result.warnings()).isEqualTo(Status.OK);
    assertThat(result.number("value"))
        .as(f)
        .isCloseTo(exact(closedForm), withinPercentage(1e-7))
        .isCloseTo(exact(closedForm), within(result.number("error")));
  }

  /**
   * These methods do not survey the range, so the cases whose mass is far from every node are left
   * out.
   */
  @ParameterizedTest
  @CsvFileSource(resources = "/battery.tsv", delimiter = '\t')
  void theOthersAreRightOrSaySo(
      String sort, String f, String lower, String upper, String closedForm) {
    for (String method :
        f.contains("800")
            ? List.<String>of()
            : List.of("tanh-sinh", "adaptive-simpson", "romberg")) {
      Result<?> result = quad(f, lower, upper, "--max-evaluations 40000 --method " + method);
      if (result.status() == Status.OK || sort.equals("smooth")) {
        assertThat(result.number("value"))
            .as("%s by %s", f, method)
            .isCloseTo(exact(closedForm), within(result.number("error")));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1/x, 0, 1, divergent",
    "1/x^2, -1, 1, divergent",
    "1/x, 1, inf, divergent",
    "1/(x-0.3), 0, 1, divergent",
    "tan(x), 0, 2, diverge",
    "1/(1-x), 0, 1, divergent",
    "sin(x), 0, inf, divergent",
    "exp(x), 0, inf, divergent",
    "x/(1+x^2), -inf, inf, divergent",
    "1/(x*log(x)), 2, inf, diverge",
    "sqrt(x), -1, 1, NaN",
    "exp(-1e30*(x-0.123)^2), 0, 1, zero at every node",
    "sin(1/x)/x, 0, 1, not met"
  })
  void neverReportsAFalseValue(String f, String lower, String upper, String reason) {
    Result<?> result = quad(f, lower, upper, "--max-evaluations 300000");
    assertThat(result.status()).as("%s", result).isNotEqualTo(Status.OK);
    assertThat(result.warnings().get(0)).contains(reason);
  }

  @Test
  void limitsMayBeReversedOrEqualAndBreaksAreHeeded() {
    assertThat(quad("x", "2", "0", "").number("value")).isCloseTo(-2, within(1e-14));
    assertThat(quad("x", "2", "2", "").status()).isEqualTo(Status.OK);
    assertThat(
            quad("abs(x-0.3)", "0", "1", "--breaks 0.3 --method trapezoid --panels 1")
                .number("value"))
        .isCloseTo(0.29, within(1e-15));
  }

  /** The rules applied by hand to x^4 on (0, 6), whose integral is 1555.2. */
  @ParameterizedTest
  @CsvSource({
    "riemann --panels 6, 979",
    "riemann --panels 3 --side middle, 1414",
    "trapezoid --panels 6, 1627",
    "trapezoid --panels 3 --richardson, 1556",
    "simpson --panels 6, 1556",
    "simpson --panels 3, 1584",
    "simpson --panels 5, 1558.10304",
    "simpson-38 --panels 6, 1557",
    "central-cubic --panels 6, 1553",
    "newton-cotes --panels 4, 1555.2",
    "gauss-legendre --n 2, 1512",
    "romberg --rows 2, 1620",
    "romberg --rows 3, 1555.2"
  })
  void fixedRulesGiveTheirOwnValueAndAnHonestError(String method, double value) {
    Result<?> result = quad("x^4", "0", "6", "--method " + method);
    assertThat(result.number("value"))
        .isCloseTo(value, within(1e-3))
        .isCloseTo(1555.2, within(result.number("error")));
  }
}
