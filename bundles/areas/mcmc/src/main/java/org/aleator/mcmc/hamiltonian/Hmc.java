package org.aleator.mcmc.hamiltonian;

import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Chain;
import org.aleator.api.mcmc.Kernel;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.mcmc.WarmUpOptions;
import org.osgi.service.component.annotations.Component;

/** Hamiltonian Monte Carlo with a fixed number of leapfrogs. */
@Component(service = Kernel.class)
@Algorithm(
    name = "hmc",
    summary = "Hamiltonian trajectories of a fixed number of leapfrogs",
    advice = "When a good trajectory length is known; otherwise use nuts",
    literature = "Duane, Kennedy, Pendleton and Roweth (1987); Neal (2011)")
public record Hmc(
    @Option(value = "The leapfrogs in a trajectory", min = 1) int steps,
    @Option(
            value = "The share by which the step size varies at random, so that no orbit recurs",
            min = 0,
            max = 1)
        double jitter,
    WarmUpOptions tuning)
    implements Kernel, GradientKernel {
  /** With the defaults. */
  public Hmc() {
    this(10, 0.3, WarmUpOptions.aimingAt(0.85));
  }

  @Override
  public Chain init(TargetDensity target, double[] start, Run run) {
    return tuning.adapt(new Trajectory(target, start, steps, jitter, true), run);
  }
}
