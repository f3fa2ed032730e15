package org.aleator.mcmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.mcmc.Kernel;
import org.aleator.api.mcmc.Posterior;
import org.aleator.api.mcmc.Sampler;
import org.aleator.api.mcmc.SamplingProblem;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SampleTest {
  /** A N(5, 2) prior and one observation 6 of N(2x, 3): the posterior is N(3.72, 1.2). */
  private static final String CONJUGATE =
      "mcmc:sample --logdensity 'normal_lpdf(x | 5, 2) + normal_lpdf(6 | 2*x, 3)' ";

  static void assertMoments(Result<?> fit, String name, double mean, double sd) {
    assertThat(fit.status()).as("%s", fit.warnings()).isEqualTo(Status.OK);
    assertThat(fit.number("parameters", name, "mean"))
        .isCloseTo(mean, within(4.5 * fit.number("parameters", name, "mcse")));
    assertThat(fit.number("parameters", name, "sd")).isCloseTo(sd, withinPercentage(6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nuts",
        "hmc",
        "mala",
        "random-walk",
        "adaptive-metropolis",
        "independence",
        "metropolis-hastings",
        "slice",
        "gibbs",
        "adaptive-rejection"
      })
  void findsAConjugatePosterior(String method) {
    assertMoments(Testbed.call(CONJUGATE + "--draws 5000 --method " + method), "x", 3.72, 1.2);
  }

  /**
   * The stationary variance of x + h^2/2 (-x) + h Z is 1 / (1 - h^2 / 4); the correction removes
   * that.
   */
  @ParameterizedTest
  @CsvSource({"langevin, 1.25", "mala, 1"})
  void onlyLangevinIsBiased(String method, double sd) {
    assertMoments(
        Testbed.call(
            "mcmc:sample --logdensity -x^2/2 --step-size 1.2 --draws 5000 --method " + method),
        "x",
        0,
        sd);
  }

  /** For N(0, 1) and steps of sd h it is 2 / pi * atan(2 / h). */
  @Test
  void aRandomWalkHasItsKnownAcceptanceRate() {
    assertThat(
            Testbed.call(
                    "mcmc:sample --logdensity -x^2/2 --step-size 2 --draws 10000 --method random-walk")
                .number("acceptance"))
        .isCloseTo(0.5, within(0.012));
  }

  @Test
  void aLearntCovarianceBeatsADiagonalOne() {
    String ridge = "mcmc:sample --logdensity '-(x + y)^2 / 2 - 200 * (x - y)^2' ";
    assertThat(Testbed.call(ridge + "--metric dense").number("evaluations"))
        .isLessThan(Testbed.call(ridge + "--metric diagonal").number("evaluations") / 2);
    assertThat(
            Testbed.call(ridge + "--method adaptive-metropolis")
                .number("parameters", "x", "ess_bulk"))
        .isGreaterThan(
            3 * Testbed.call(ridge + "--method random-walk").number("parameters", "x", "ess_bulk"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "gamma_lpdf(x | 3, 2); metropolis-hastings; x ~ lognormal(log(x_prev), 1); 1.5; 0.8660254",
        "gamma_lpdf(x | 3, 2); independence; x ~ exponential(0.5); 1.5; 0.8660254",
        "binomial_lpmf(x | 10, 0.3); metropolis-hastings; x ~ poisson(x_prev + 1); 3; 1.4491377"
      })
  void aLopsidedProposalIsCorrected(
      String density, String method, String proposal, double mean, double sd) {
    assertMoments(
        Testbed.call(
            "mcmc:sample --draws 5000 --logdensity",
            density,
            "--method",
            method,
            "--proposal",
            proposal),
        "x",
        mean,
        sd);
  }

  @Test
  void independenceProposesFromThePrior() {
    assertMoments(
        Testbed.call(
            "mcmc:sample --prior 'x ~ normal(5, 2)' --logdensity 'normal_lpdf(6 | 2*x, 3)' --method independence --draws 4000"),
        "x",
        3.72,
        1.2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"systematic", "random"})
  void gibbsNeedsOnlyConditionals(String scan) {
    Result<?> fit =
        Testbed.call(
            "mcmc:sample --method gibbs --start x=9,y=9 --draws 5000 --block 'x ~ normal(0.6 * y, 0.8)' --block 'y ~ normal(0.6 * x, 0.8)' --scan "
                + scan);
    assertMoments(fit, "y", 0, 1);
    double[] x = ((Posterior) fit.answer()).draws().chains("x")[0];
    // Two random picks both miss x a quarter of the time.
    assertThat(IntStream.range(1, x.length).filter(i -> x[i] == x[i - 1]).count() / 5000.0)
        .isCloseTo(scan.equals("random") ? 0.25 : 0, within(0.03));
  }

  @Test
  void gibbsComposesKernels() {
    Result<?> fit =
        Testbed.call(
            "mcmc:sample --method gibbs --draws 3000 --logdensity 'gamma_lpdf(r | 4, 2) + poisson_lpmf(n | r) + normal_lpdf(z | r, 1)'"
                + " --block 'r: adaptive-rejection' --block 'n: n ~ poisson(n_prev + 0.5)' --block 'z: nuts'");
    assertMoments(fit, "n", 2, Math.sqrt(3));
    assertMoments(fit, "z", 2, Math.sqrt(2));
  }

  @Test
  void takesALambda() {
    TargetDensity target = TargetDensity.of(List.of("x"), x -> -Math.abs(x[0]));
    assertMoments(
        Testbed.run(
            run ->
                run.use(Sampler.class)
                    .sample(new SamplingProblem(target, run.use(Kernel.class), 4, 500, 4000), run)),
        "x",
        0,
        Math.sqrt(2));
  }

  @Test
  void theBitsDoNotDependOnTheThreads() {
    assertThat(Testbed.bits(Testbed.call(CONJUGATE + "--threads 1")))
        .isEqualTo(Testbed.bits(Testbed.call(CONJUGATE + "--threads 3")));
  }

  @Test
  void warnsOfAFunnelAndOfShallowTrees() {
    assertThat(
            Testbed.call(
                    "mcmc:sample --start v=0,x=[1,1,1,1,1,1,1,1,1] --logdensity 'normal_lpdf(v | 0, 3) + sum(normal_lpdf(x | 0, exp(v / 2)))'")
                .warnings())
        .anyMatch(warning -> warning.contains("E-BFMI"))
        .anyMatch(warning -> warning.contains("ESS"));
    assertThat(Testbed.call(CONJUGATE + "--max-depth 2 --step-size 0.05").warnings())
        .anyMatch(warning -> warning.contains("tree depth"));
    assertThat(Testbed.call("mcmc:sample --logdensity -x^4 --step-size 1.5").warnings())
        .anyMatch(warning -> warning.contains("divergent"));
  }

  @Test
  void separateModesAreNotConvergence() {
    assertThat(
            Testbed.call(
                    "mcmc:sample --chains 12 --draws 200 --method mala --step-size 0.05 --logdensity '-100 * (x^2 - 1)^2'")
                .status())
        .isEqualTo(Status.NOT_CONVERGED);
  }

  @Test
  void aStoppedRunKeepsItsDrawsInMemoryAndOnDisk(@TempDir Path folder) {
    Result<?> fit =
        Testbed.call(
            CONJUGATE + "--chains 1 --draws 100000000 --thin 20 --timeout 1s --out",
            folder.resolve("a.csv"));
    assertThat(fit.status()).isEqualTo(Status.CANCELLED);
    Result<?> stored = Testbed.call("mcmc:diagnose --data", folder.resolve("a.csv"));
    assertThat(stored.number("iterations")).isPositive().isEqualTo(fit.number("iterations"));
    assertThat(stored.number("parameters", "x", "mean"))
        .isEqualTo(fit.number("parameters", "x", "mean"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "--logdensity 'log(-1 - x^2)'; the term log(-1 - x^2) is NaN",
        "--logdensity -x^2-y^2 --method metropolis-hastings --proposal 'x ~ normal(x_prev, 1)'; No statement proposes y",
        "--logdensity -x^2 --method independence --proposal 'x ~ normal(x_prev, 1)'; metropolis-hastings",
        "--logdensity -2*log(1+x^2) --method adaptive-rejection; not log-concave",
        "--start x=1; --logdensity"
      })
  void refusesWithTheReason(String options, String reason) {
    assertThatThrownBy(() -> Testbed.call("mcmc:sample " + options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }
}
