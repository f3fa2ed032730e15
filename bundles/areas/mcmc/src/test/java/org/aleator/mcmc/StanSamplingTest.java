package org.aleator.mcmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.aleator.api.result.Result;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;

/** Stan programs whose laws are known, and which only a sampler can check. */
class StanSamplingTest {
  @Test
  void aUnitVectorIsUniformAndASumToZeroVectorKeepsLengths() {
    Result<?> fit =
        Testbed.call(
            "mcmc:sample --model",
            "parameters { unit_vector[4] u; sum_to_zero_vector[4] z; } model { z ~ std_normal(); }");
    assertThat(fit.number("parameters", "u[2]", "sd")).isCloseTo(0.5, within(0.03));
    assertThat(fit.number("parameters", "z[1]", "sd")).isCloseTo(Math.sqrt(0.75), within(0.05));
  }

  @Test
  void generatedQuantitiesMayLoopOnTheirDraws() {
    Result<?> fit =
        Testbed.call(
            "mcmc:sample --model",
            "transformed data { print(\"two is \", 1 + 1); } generated quantities { int n = 1; while (!bernoulli_rng(0.25)) n += 1; }");
    assertThat(fit.number("parameters", "n", "mean"))
        .isCloseTo(4, within(4.5 * Math.sqrt(12.0 / 4000)));
    assertThat(fit.warnings()).contains("Printed: two is 2");
  }
}
