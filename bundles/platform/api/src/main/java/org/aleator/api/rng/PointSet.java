package org.aleator.api.rng;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Makes points that fill the unit cube more evenly than random ones. */
@ConsumerType
@Kind(name = "point-set", summary = "Fills the unit cube evenly", byDefault = "sobol")
public interface PointSet {
  /**
   * So many points. Their scrambling is drawn from the run's stream, so each call gives an
   * independent replicate.
   */
  Points points(int dimension, long size, Run run);
}
