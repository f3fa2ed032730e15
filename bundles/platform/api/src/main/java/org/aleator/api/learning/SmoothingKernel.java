package org.aleator.api.learning;

import org.aleator.api.Kind;
import org.osgi.annotation.versioning.ConsumerType;

/** A symmetric density. As in R it has variance 1, so that a bandwidth is a standard deviation. */
@ConsumerType
@Kind(
    name = "smoothing-kernel",
    summary = "The kernel of a density estimate",
    byDefault = "gaussian")
public interface SmoothingKernel {
  /** The distance from 0 beyond which it is zero. */
  double reach();

  /** Its value. */
  double at(double x);
}
