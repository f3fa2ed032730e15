package org.aleator.mcmc.hamiltonian;

import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Chain;
import org.aleator.api.mcmc.Kernel;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.mcmc.WarmUpOptions;
import org.osgi.service.component.annotations.Component;

/** The No-U-Turn sampler, with multinomial sampling along the trajectory. */
@Component(service = Kernel.class, property = Kind.DEFAULT)
@Algorithm(
    name = "nuts",
    summary = "Hamiltonian trajectories that double until they turn back",
    advice = "The first choice for continuous parameters",
    literature = "Hoffman and Gelman (2014); Betancourt (2017)")
public record Nuts(
    @Option(value = "The most doublings of a trajectory", min = 1, max = 30) int maxDepth,
    WarmUpOptions tuning)
    implements Kernel, GradientKernel {
  /** With the defaults. */
  public Nuts() {
    this(10, WarmUpOptions.aimingAt(0.85));
  }

  @Override
  public Chain init(TargetDensity target, double[] start, Run run) {
    return tuning.adapt(new NutsChain(target, start, maxDepth), run);
  }
}
