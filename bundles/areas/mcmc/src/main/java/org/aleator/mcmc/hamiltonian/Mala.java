package org.aleator.mcmc.hamiltonian;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Chain;
import org.aleator.api.mcmc.Kernel;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.mcmc.WarmUpOptions;
import org.osgi.service.component.annotations.Component;

/** The Metropolis-adjusted Langevin algorithm. */
@Component(service = Kernel.class)
@Algorithm(
    name = "mala",
    summary = "Proposes x + h^2/2 gradient + h Z, and accepts or rejects it",
    advice = "For smooth, light-tailed targets, at one gradient a step",
    literature = "Roberts and Tweedie (1996)")
public record Mala(WarmUpOptions tuning) implements Kernel, GradientKernel {
  /** Aims at the best acceptance rate of Roberts and Rosenthal (1998). */
  public Mala() {
    this(WarmUpOptions.aimingAt(0.574));
  }

  @Override
  public Chain init(TargetDensity target, double[] start, Run run) {
    return tuning.adapt(new Trajectory(target, start, 1, 0, true), run);
  }
}
