package org.aleator.api.optimize;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Search spaces of any size whose states are vectors, so that a formula can give their cost. */
@ConsumerType
@Kind(
    name = "search-space",
    summary = "The states and moves of a combinatorial search",
    byDefault = "bits")
public interface SpaceFamily {
  /** The space of this dimension. Bits are 0 and 1; a permutation is of 1 to n. */
  SearchSpace<double[]> of(int dimension, Run run);
}
