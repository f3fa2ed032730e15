package org.aleator.api.bootstrap;

import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** A way to choose the length of the blocks in which a series is resampled. */
@ConsumerType
@Kind(
    name = "block-length",
    summary = "Chooses the block length for a series",
    byDefault = "politis-white")
public interface BlockLength {
  /**
   * The length, at least 1 and not rounded, of the overlapping blocks that best estimate the
   * variance of the series' mean.
   *
   * @throws InputException if the series is too short, or not finite
   */
  double choose(double[] series, Run run);

  /** The best mean length of the stationary scheme, from the best length of fixed blocks. */
  static double stationary(double length) {
    return Math.max(1, length * StrictMath.cbrt(2.0 / 3));
  }
}
