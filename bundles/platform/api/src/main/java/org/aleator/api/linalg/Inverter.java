package org.aleator.api.linalg;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Inverts matrices. To solve a system, use a {@link LinearSolver}: it is quicker and more accurate.
 */
@ConsumerType
@Kind(name = "inverter", summary = "Inverts a matrix", byDefault = "lu")
public interface Inverter {
  /** The inverse, as the solution of A X = I. */
  Solution invert(LinearMap a, Run run);
}
