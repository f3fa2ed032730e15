package org.aleator.mcmc.metropolis;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Chain;
import org.aleator.api.mcmc.Kernel;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.mcmc.WarmUpOptions;
import org.osgi.service.component.annotations.Component;

/** Random-walk Metropolis. */
@Component
@Algorithm(
    name = "random-walk",
    summary = "Normal steps, accepted or rejected",
    advice = "For a few parameters, a rough target or one that is only estimated",
    literature = "Metropolis, Rosenbluth, Rosenbluth, Teller and Teller (1953)")
public record RandomWalkMetropolis(WarmUpOptions tuning) implements Kernel {
  /** Aims between the best rates for one dimension, 0.44, and for many, 0.234. */
  public RandomWalkMetropolis() {
    this(WarmUpOptions.aimingAt(0.3));
  }

  @Override
  public Chain init(TargetDensity target, double[] start, Run run) {
    return tuning.adapt(new RandomWalkChain(target, start), run);
  }
}
