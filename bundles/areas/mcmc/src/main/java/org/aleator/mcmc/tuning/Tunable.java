package org.aleator.mcmc.tuning;

import java.util.Optional;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Chain;

/** A chain whose moves have a step size and a metric. */
public interface Tunable extends Chain {
  /** Sets both. */
  void tune(double stepSize, Metric metric);

  /** The chance with which its last move was accepted. */
  double acceptance();

  /** A step size that is about right for the metric, searching from this one. */
  double guessStepSize(double from, Metric metric, Run run);

  /** The gradient of the log density at its position, if it keeps one. */
  default Optional<double[]> gradient() {
    return Optional.empty();
  }
}
