package org.aleator.api.learning;

import java.util.Optional;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Finds the directions in which observations, or their classes, differ most. */
@ConsumerType
@Kind(
    name = "dimension-reduction",
    summary = "Projects the rows of a table on a few directions",
    byDefault = "svd")
public interface DimensionReduction {
  /**
   * The principal components.
   *
   * @param scale whether the columns are scaled to variance 1
   * @param k how many components get loadings and scores; by default all
   * @param level the level of the variances' intervals
   */
  PcaFit principalComponents(
      Observations observations, boolean scale, Optional<Integer> k, double level, Run run);

  /**
   * Fisher's discriminants.
   *
   * @param label the column of classes
   * @param weighting how much each class's mean counts: size or equal
   */
  LdaFit discriminants(Observations observations, String label, String weighting, Run run);
}
