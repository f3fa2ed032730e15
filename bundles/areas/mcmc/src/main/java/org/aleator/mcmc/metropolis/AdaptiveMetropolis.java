package org.aleator.mcmc.metropolis;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Chain;
import org.aleator.api.mcmc.Kernel;
import org.aleator.api.mcmc.TargetDensity;
import org.osgi.service.component.annotations.Component;

/**
 * Adaptive Metropolis. The adaptation ends with the warm-up, so the draws come from a Markov chain.
 */
@Component
@Algorithm(
    name = "adaptive-metropolis",
    summary = "Normal steps with the covariance of the chain's own past",
    advice = "For correlated parameters without gradients",
    literature = "Haario, Saksman and Tamminen (2001); Andrieu and Thoms (2008)")
public final class AdaptiveMetropolis implements Kernel {
  @Override
  public Chain init(TargetDensity target, double[] start, Run run) {
    return new AdaptiveWalkChain(target, start);
  }
}
