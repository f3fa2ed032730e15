package org.aleator.integrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Mass that lies between the nodes, behind an overflow or at another mode. Values are closed forms.
 */
class HiddenMassTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "quad; x^3 / (exp(x) - 1); 0; inf; 6.493939402266829; 1e-9",
        "quad; x < 0.0003; 0; 1; 0.0003; 1e-9",
        "quad; abs(x - 0.9993); 0; 1; 0.49930049; 1e-9",
        "quad; 30 * x + (x > 0.3 && x < 0.34); 0; 1; 15.04; 1e-9",
        "quad; fmax(0, 1 - ((x - 0.315) / 0.03)^2); 0; 1; 0.04; 1e-9",
        "quad; (1 - cos(x)) / x^2; 0; 0.02; 0.009999888889777773; 1e-7",
        "quad; 1 / (1 + ((x - 2850325331) / 25)^2); 2850325306; 2850325356; 39.269908169872416; 1e-7",
        "cubature; x^2 + y^2 < 1; -1; 1; 3.141592653589793; 1e-7",
        "cubature; (x - 0.6)^2 + (y - 0.3 - x)^2 < 0.25; -5; 5; 0.7853981633974483; 1e-6"
      })
  void isFound(String command, String f, String lower, String upper, double exact, double share) {
    Result<?> result =
        Testbed.call(
            "integrate:" + command + " --lower " + lower + " --upper " + upper + " --f", f);
    assertThat(result.status()).isEqualTo(Status.OK);
    assertThat(result.number("value")).isCloseTo(exact, within(share * exact));
  }

  @ParameterizedTest
  @CsvSource({"exp(-x) * x^171 / tgamma(172)", "exp(-x) + exp(x - 800) * exp(x) / exp(x) / 1e30"})
  void anOverflowIsNotTakenForZero(String f) {
    assertThat(Testbed.call("integrate:quad --lower 0 --upper inf --f", f).status())
        .isNotEqualTo(Status.OK);
  }

  @Test
  void aFarModeOnTheLineIsSummed() {
    Result<?> result =
        Testbed.call(
            "integrate:posterior --logdensity",
            "log_mix(0.3, normal_lpdf(x | -300, 0.5), normal_lpdf(x | 400, 0.5))");
    assertThat(result.status()).isEqualTo(Status.OK);
    assertThat(result.number("evidence")).isCloseTo(1, within(1e-6));
    assertThat(result.table("posterior").column("mean").numbers()[0]).isCloseTo(190, within(1e-4));
    assertThat(result.tables().isShown("estimates")).isFalse();
  }

  @Test
  void aFarModeInThePlaneIsNamed() {
    Result<?> result =
        Testbed.call(
            "integrate:posterior --logdensity",
            "log_mix(0.5, -x^2 - y^2, -(x - 900)^2 - (y + 400)^2)");
    assertThat(result.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("another mode, near 900"));
  }

  @Test
  void aRidgeThatBoxesMissIsFlagged() {
    Result<?> result =
        Testbed.call(
            "integrate:cubature --method adaptive --lower -inf --upper inf --f",
            "exp(-((x + 13.73)^2 + 1.66 * (x + 13.73) * y + y^2) / (2 * (1 - 0.83^2)))");
    double error = result.number("value") - 2 * Math.PI * Math.sqrt(1 - 0.83 * 0.83);
    assertThat(result.status() != Status.OK || Math.abs(error) < 1e-6).isTrue();
  }

  @Test
  void aLongRuleStopsAtItsTimeLimit() {
    assertThat(
            Testbed.call("integrate:rule --method gauss-hermite --n 10000 --timeout 0.1s").status())
        .isEqualTo(Status.CANCELLED);
  }
}
