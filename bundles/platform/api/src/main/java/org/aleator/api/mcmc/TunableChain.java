package org.aleator.api.mcmc;

import java.util.Optional;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A chain whose moves have a step size and a metric, which {@link WarmUpOptions#adapt} can tune.
 */
@ConsumerType
public interface TunableChain extends Chain {
  /** Sets both, for the transitions to come. A smaller step must be accepted more often. */
  void tune(double stepSize, Metric metric);

  /** The chance with which its last move was accepted. */
  double acceptance();

  /** A step size that is about right for a new metric. The one in use is a place to search from. */
  default double guessStepSize(double inUse, Metric metric, Run run) {
    return inUse;
  }

  /**
   * The gradient of the log density at its position, if it keeps one. Only read it, before the next
   * step.
   */
  default Optional<double[]> gradient() {
    return Optional.empty();
  }

  /** Whether the energy ran away in its last transition, as a smaller step might have prevented. */
  default boolean diverged() {
    return false;
  }
}
