package org.aleator.integrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.aleator.api.integrate.PosteriorDensity;
import org.aleator.api.integrate.PosteriorIntegrator;
import org.aleator.api.integrate.PosteriorSummary;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;

class PosteriorIntegratorTest {
  /**
   * Beta(3, 2) has the integral 1/12, the mean 3/5, the standard deviation 1/5 and the mode 2/3.
   */
  @Test
  void aBetaDensityFromJava() {
    PosteriorDensity density =
        new PosteriorDensity(
            List.of("p"),
            x -> 2 * Math.log(x[0]) + Math.log1p(-x[0]),
            new double[] {0},
            new double[] {1},
            Optional.empty());
    PosteriorSummary found =
        Testbed.run(run -> run.use(PosteriorIntegrator.class).summarize(density, 0.95, run))
            .answer();
    assertThat(found.evidence()).isCloseTo(1.0 / 12, within(1e-12));
    assertThat(found.parameters().get("p").mean()).isCloseTo(0.6, within(1e-12));
    assertThat(found.parameters().get("p").sd()).isCloseTo(0.2, within(1e-12));
    assertThat(found.parameters().get("p").mode()).isCloseTo(2.0 / 3, within(1e-6));
  }
}
