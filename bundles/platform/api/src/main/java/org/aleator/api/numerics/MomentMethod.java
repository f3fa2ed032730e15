package org.aleator.api.numerics;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Finds the mean and the central moments of numbers. */
@ConsumerType
@Kind(
    name = "moments",
    summary = "Finds a sample's mean, variance and higher moments",
    byDefault = "corrected-two-pass")
public interface MomentMethod {
  /** The moments of at least one finite value. */
  SampleMoments of(double[] x, Run run);
}
