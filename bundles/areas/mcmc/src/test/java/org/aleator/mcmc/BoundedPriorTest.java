package org.aleator.mcmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.aleator.api.result.Result;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundedPriorTest {
  /**
   * Conjugate posteriors that pile up at the edge of their support: beta(0.5, 20.5) and gamma(0.5,
   * 4).
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "binomial_lpmf(0 | 20, p); p ~ beta(0.5, 0.5); 0.023809523809523808",
        "poisson_lpmf(0 | 3 * p); p ~ gamma(0.5, 1); 0.125"
      })
  void theSamplerNeverMeetsTheEdge(String likelihood, String prior, double mean) {
    Result<?> result =
        Testbed.call("mcmc:sample --start p=0.5 --logdensity", likelihood, "--prior", prior);
    assertThat(result.number("parameters", "p", "mean"))
        .isCloseTo(mean, within(4 * result.number("parameters", "p", "mcse")));
    assertThat(result.number("divergences")).isLessThan(40);
  }

  @Test
  void aLatticeOptionBesideAMatrixIsNamed() {
    assertThat(
            Testbed.call("mcmc:perfect --matrix [[0.5,0.5],[1,0]] --coupling 0.9 --n 10")
                .warnings())
        .anyMatch(warning -> warning.startsWith("--coupling has no effect"));
  }
}
