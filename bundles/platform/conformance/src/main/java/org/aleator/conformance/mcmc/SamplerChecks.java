package org.aleator.conformance.mcmc;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.mcmc.Draws;
import org.aleator.api.mcmc.Kernel;
import org.aleator.api.mcmc.Posterior;
import org.aleator.api.mcmc.Sampler;
import org.aleator.api.mcmc.SamplingProblem;
import org.aleator.api.mcmc.Summary;
import org.aleator.api.mcmc.TargetDensity;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** A sampler recovers a known mean within its own error, and its diagnostics see what is wrong. */
@Component
@Algorithm(name = "mcmc-sampler", summary = "A known mean, and chains that disagree")
public final class SamplerChecks implements Conformance<Sampler> {
  @Override
  public Class<Sampler> kind() {
    return Sampler.class;
  }

  private static SamplingProblem problem(TargetDensity target, int draws, Run run) {
    return new SamplingProblem(target, run.use(Kernel.class), 4, 300, draws);
  }

  private static double number(@Nullable Double value) {
    return value == null ? Double.NaN : value;
  }

  private static Summary ofX(Posterior posterior) {
    return Objects.requireNonNull(posterior.parameters().get("x"));
  }

  @Override
  public void check(Sampler sampler, Checks checks) {
    checks.known(
        "the mean of a skewed law",
        run -> {
          Summary x = ofX(sampler.sample(problem(KernelChecks.SKEWED, 2000, run), run));
          Checks.near("the mean", number(x.mean()), KernelChecks.MEAN, 4.5 * number(x.mcse()));
          Checks.near("R-hat", number(x.rhat()), 1, 0.02);
        });
    checks.known(
        "chains that disagree",
        run -> {
          double[][] chains = new double[2][500];
          Arrays.setAll(chains[0], i -> run.stream().normal());
          Arrays.setAll(chains[1], i -> run.stream().normal() + 2);
          Checks.require(
              number(
                      ofX(sampler.summarize(
                              new Draws(List.of("x"), new double[][][] {chains}), run))
                          .rhat())
                  > 1.1,
              "R-hat is not over 1.1");
        });
    checks.deterministic(
        "same bits",
        run -> sampler.sample(problem(KernelChecks.SKEWED, 100, run), run).draws().pooled("x"));
    checks.cancellable(
        "long chains", run -> sampler.sample(problem(KernelChecks.SKEWED, 100_000, run), run));
    checks.refuses(
        "a density that is nowhere finite",
        run ->
            sampler.sample(problem(TargetDensity.of(List.of("x"), x -> Double.NaN), 10, run), run));
  }
}
