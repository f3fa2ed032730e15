package org.aleator.mcmc.tuning;

import java.util.Optional;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Chain;

/** The options of warm-up. */
public record WarmUpOptions(
    @Option(value = "A fixed step size; without one, warm-up finds it", above = 0)
        Optional<Double> stepSize,
    @Option(value = "The acceptance rate at which warm-up aims", above = 0, below = 1)
        double adaptDelta,
    @Option("The covariance that warm-up learns: diagonal, or unit if the step size is fixed")
        Optional<Metric.Shape> metric) {
  /** Learning a diagonal metric and a step size with this acceptance rate. */
  public static WarmUpOptions aimingAt(double acceptance) {
    return new WarmUpOptions(Optional.empty(), acceptance, Optional.empty());
  }

  /** The chain, with a warm-up that tunes it. */
  public Chain wrap(Tunable chain, Run run) {
    return new WindowedAdaptation(chain, this, run);
  }

  Metric.Shape shape() {
    return metric.orElse(stepSize.isPresent() ? Metric.Shape.UNIT : Metric.Shape.DIAGONAL);
  }
}
