package org.aleator.mcmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.mcmc.Posterior;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.result.Result;
import org.aleator.kernels.Vectors;
import org.aleator.mcmc.diagnostics.Autocovariance;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What tells each kernel from its siblings, on a standard normal law. */
class KernelsTest {
  private static Posterior sample(String options) {
    return (Posterior)
        Testbed.call("mcmc:sample --chains 1 --warmup 200 --draws 10000 " + options).answer();
  }

  /**
   * A trajectory of length T turns the phase by T, so x has the autocorrelation cos T; one leapfrog
   * gives 1 - h^2 / 2. A slice through x has the mean square (x^2 + 2) / 3. Exact draws have none.
   * The tolerance is over 4 standard errors.
   */
  @ParameterizedTest
  @CsvSource({
    "hmc --step-size 0.1 --steps 10 --jitter 0, 1, 0.5403",
    "hmc --step-size 0.1 --steps 20 --jitter 0, 1, -0.4161",
    "hmc --step-size 0.1 --steps 20 --jitter 1, 1, -0.1892",
    "mala --step-size 0.5, 1, 0.875",
    "slice, 2, 0.3333",
    "adaptive-rejection, 2, 0"
  })
  void hasItsOwnAutocorrelation(String method, int power, double expected) {
    double[] x = sample("--logdensity -x^2/2 --method " + method).draws().pooled("x");
    Autocovariance covariance =
        new Autocovariance(
            new double[][] {Arrays.stream(x).map(v -> Math.pow(v, power)).toArray()});
    assertThat(covariance.at(1) / covariance.at(0)).isCloseTo(expected, within(0.05 * power));
  }

  /**
   * In many dimensions a trajectory turns back at the length pi, which lies between 15 and 31
   * steps.
   */
  @Test
  void nutsDoublesUntilItTurnsBack() {
    TargetDensity target =
        TargetDensity.of(
            IntStream.range(0, 200).mapToObj(i -> "x" + i).toList(),
            MultivariateFunction.withGradient(
                (x, gradient) -> {
                  Arrays.setAll(gradient, i -> -x[i]);
                  return -Vectors.dot(x, x) / 2;
                }));
    Posterior fit =
        (Posterior)
            Testbed.call(
                    "mcmc:sample --chains 1 --warmup 20 --draws 1000 --step-size 0.15 --model",
                    target)
                .answer();
    assertThat(fit.draws().pooled("n_leapfrog__")).containsOnly(31);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--logdensity -x^2/2 --proposal 'x ~ normal(0, 1)'",
        "--logdensity 0*x --prior 'x ~ normal(0, 1)'"
      })
  void independenceAcceptsEveryDrawFromTheTargetItself(String options) {
    assertThat(sample("--method independence " + options).acceptance().orElseThrow())
        .isCloseTo(1, within(1e-12));
  }

  /** With a unit metric, each of the first 100 transitions would take about 1,000 leapfrogs. */
  @Test
  void warmUpFindsUnequalScalesEarly() {
    Result<?> fit = Testbed.call("mcmc:sample --logdensity -(100*x)^2/2-(y/100)^2/2");
    SampleTest.assertMoments(fit, "x", 0, 0.01);
    SampleTest.assertMoments(fit, "y", 0, 100);
    assertThat(fit.number("evaluations")).isLessThan(4 * (5 * 1024 + 2000 * 8));
  }
}
