package org.aleator.api.signal;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The Walsh-Hadamard transform, in natural order and not normalised: doing it twice multiplies by
 * n.
 */
@ConsumerType
@Kind(name = "walsh", summary = "The Walsh-Hadamard transform", byDefault = "butterfly")
public interface WalshTransform {
  /** The transform of values whose count is a power of two, as a new array. */
  double[] transform(double[] x, Run run);
}
