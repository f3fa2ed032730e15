package org.aleator.mcmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.mcmc.Draws;
import org.aleator.api.mcmc.Loo;
import org.aleator.api.result.Result;
import org.aleator.numerical.special.NormalTail;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;

class LooTest {
  private static final double[] Y = {-0.4, 0.3, 1.1, 0.2, 7};

  /**
   * The log-likelihoods of normal(mu, sd) at mu = 1.64 + 0.45 * qnorm((i * 0.6180339887) %% 1), in
   * two chains.
   */
  private static Draws draws(double sd, int observations) {
    double[][][] values = new double[observations][2][500];
    for (int j = 0; j < observations; j++) {
      for (int i = 0; i < 1000; i++) {
        double z = (Y[j] - 1.64 - 0.45 * NormalTail.quantile((i + 1) * 0.6180339887 % 1)) / sd;
        values[j][i / 500][i % 500] = -z * z / 2 - Math.log(sd * Math.sqrt(2 * Math.PI));
      }
    }
    return new Draws(
        IntStream.rangeClosed(1, observations).mapToObj(j -> "log_lik[" + j + "]").toList(),
        values);
  }

  /** R's loo 2.9.0: loo(a, r_eff = relative_eff(exp(a))), and loo_compare. */
  @Test
  void agreesWithR() {
    Result<?> result = Testbed.call("mcmc:loo --fit", draws(1, 5));
    Loo loo = (Loo) result.answer();
    assertThat(new double[] {loo.estimate(), loo.se(), loo.pLoo()})
        .containsExactly(new double[] {-27.8739152678, 16.3143743586, 7.40120300479}, within(1e-8));
    assertThat(loo.paretoK())
        .containsExactly(
            new double[] {
              0.490811028135, 0.410533246835, 0.325305508281, 0.419336996975, 0.96575952828
            },
            within(1e-8));
    assertThat(loo.unreliable()).isEqualTo(1);
    Loo.Comparison second =
        ((Loo) Testbed.call("mcmc:loo --fit", draws(1, 5), "--fit", draws(2, 5)).answer())
            .comparison()
            .orElseThrow()
            .get(1);
    assertThat(second.fit()).isEqualTo("fit 1");
    assertThat(new double[] {second.difference(), second.differenceSe()})
        .containsExactly(new double[] {-14.8055355515, 12.7836579358}, within(1e-8));
  }

  @Test
  void anObservationThatSwaysTheFitIsNamed() {
    assertThat(Testbed.call("mcmc:loo --fit", draws(0.7, 5)).warnings())
        .singleElement()
        .asString()
        .contains("Pareto k is over 0.67", "5)");
  }

  @Test
  void aConstantLikelihoodIsItsOwnPrediction() {
    Draws draws = draws(1, 2);
    Arrays.stream(draws.values()[1]).forEach(chain -> Arrays.fill(chain, -1e5));
    Loo loo = (Loo) Testbed.call("mcmc:loo --fit", draws).answer();
    assertThat(loo.elpd()[1]).isCloseTo(-1e5, within(1e-9));
    assertThat(loo.paretoK()[1]).isNaN();
  }

  @Test
  void badFitsAreRefused() {
    assertThatThrownBy(() -> Testbed.call("mcmc:loo --fit", draws(1, 5), "--fit", draws(1, 4)))
        .hasMessageContaining("5 in fit 1, 4 in fit 2");
    assertThatThrownBy(() -> Testbed.call("mcmc:loo --loglik ll --fit", draws(1, 5)))
        .hasMessageContaining("have no ll");
    Draws spoiled = draws(1, 3);
    spoiled.values()[2][1][7] = Double.NaN;
    assertThatThrownBy(() -> Testbed.call("mcmc:loo --fit", spoiled))
        .hasMessageContaining("log_lik[3] is not finite");
  }
}
