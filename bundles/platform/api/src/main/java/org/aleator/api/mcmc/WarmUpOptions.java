package org.aleator.api.mcmc;

import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;

/**
 * The options of warm-up. A kernel that has this as a component takes them as its own.
 *
 * @param stepSize a step size that is not to be tuned
 * @param adaptDelta the acceptance rate at which the step size aims
 * @param metric how the metric is learnt
 */
public record WarmUpOptions(
    @Option(value = "A fixed step size; without one, warm-up finds it", above = 0)
        Optional<Double> stepSize,
    @Option(value = "The acceptance rate at which warm-up aims", above = 0, below = 1)
        double adaptDelta,
    @Option("The covariance that warm-up learns: auto, or unit if the step size is fixed")
        Optional<MetricEstimator> metric) {

  /** Refuses a rate or a step size that no chain can have. */
  public WarmUpOptions {
    if (!(adaptDelta > 0 && adaptDelta < 1) || stepSize.filter(size -> !(size > 0)).isPresent()) {
      throw new InputException(
          "The acceptance rate must lie between 0 and 1, and the step size above 0.");
    }
  }

  /** Learning the metric, and a step size with this acceptance rate. */
  public static WarmUpOptions aimingAt(double acceptance) {
    return new WarmUpOptions(Optional.empty(), acceptance, Optional.empty());
  }

  /**
   * The chain, with the warm-up of the {@link Adaptation} in force. {@link Kernel#init} returns
   * this.
   */
  public Chain adapt(TunableChain chain, Run run) {
    return run.use(Adaptation.class).adapt(chain, this, run);
  }
}
