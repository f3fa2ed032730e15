package org.aleator.api.data;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** A measure, from -1 to 1, of how two variables rise and fall together. */
@ConsumerType
@Kind(
    name = "correlation-coefficient",
    summary = "Measures how two columns rise together",
    byDefault = "pearson")
public interface CorrelationCoefficient {
  /**
   * Of two or more pairs, none with a missing value; NaN if it is undefined, as for a constant. The
   * arrays are neither kept nor changed.
   */
  double of(double[] x, double[] y, Run run);
}
