package org.aleator.api.learning;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Measures how far apart two vectors are. */
@ConsumerType
@Kind(
    name = "dissimilarity",
    summary = "A distance or divergence between vectors",
    byDefault = "minkowski")
public interface Dissimilarity {
  /** From a to b, which have one length. */
  double between(double[] a, double[] b, Run run);
}
