package org.aleator.mcmc.hamiltonian;

import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Chain;
import org.aleator.api.mcmc.Kernel;
import org.aleator.api.mcmc.Metric;
import org.aleator.api.mcmc.TargetDensity;
import org.osgi.service.component.annotations.Component;

/**
 * The Euler scheme for the Langevin diffusion. On N(0, s^2) its variance is s^2 / (1 - h^2 / (4
 * s^2)).
 */
@Component(service = Kernel.class)
@Algorithm(
    name = "langevin",
    summary = "Moves to x + h^2/2 gradient + h Z, with no correction",
    advice = "For study; mala removes its bias at no cost",
    caution = "Its draws are biased, by more as the step size grows.",
    literature = "Roberts and Tweedie (1996)")
public record Langevin(@Option(value = "The step size h", above = 0) double stepSize)
    implements Kernel, GradientKernel {
  /** With the defaults. */
  public Langevin() {
    this(0.1);
  }

  @Override
  public Chain init(TargetDensity target, double[] start, Run run) {
    Trajectory chain = new Trajectory(target, start, 1, 0, false);
    chain.tune(stepSize, Metric.unit(start.length));
    return chain;
  }
}
