package org.aleator.mcmc.tuning;

import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Adaptation;
import org.aleator.api.mcmc.Chain;
import org.aleator.api.mcmc.TunableChain;
import org.aleator.api.mcmc.WarmUpOptions;
import org.osgi.service.component.annotations.Component;

/** Learns the metric in windows of the warm-up, and the step size throughout. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "windows",
    summary = "Learns the metric from ever longer windows of draws, and steers the step size",
    literature = "Hoffman and Gelman (2014); Robbins and Monro (1951)")
public final class WindowedAdaptation implements Adaptation {
  @Override
  public Chain adapt(TunableChain chain, WarmUpOptions options, Run run) {
    return chain.gradient().isPresent()
        ? new OverlappingWindows(chain, options, run)
        : new DoublingWindows(chain, options, run);
  }

  /**
   * The transitions for each point that is kept of a window, so that no window fills the memory.
   */
  static int stride(int window, int dimension) {
    int most = Math.max(50, Math.min(10_000, (1 << 22) / dimension));
    return 1 + (window - 1) / most;
  }
}
