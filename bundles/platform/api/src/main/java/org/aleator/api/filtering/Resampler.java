package org.aleator.api.filtering;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.rng.RandomStream;
import org.osgi.annotation.versioning.ConsumerType;

/** Picks the particles that survive. */
@ConsumerType
@Kind(
    name = "resampler",
    summary = "Picks particles in proportion to their weights",
    byDefault = "systematic")
public interface Resampler {
  /**
   * So many positions, each expected as often as its share of the weights, which have a positive
   * sum.
   */
  int[] resample(double[] weights, int count, RandomStream stream, Run run);
}
