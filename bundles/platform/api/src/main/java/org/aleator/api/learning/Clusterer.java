package org.aleator.api.learning;

import java.util.Optional;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.osgi.annotation.versioning.ConsumerType;

/** Divides points into groups. */
@ConsumerType
@Kind(name = "clusterer", summary = "Finds clusters", byDefault = "kmeans")
public interface Clusterer {
  /** The clusters of the rows. */
  Clusters cluster(Matrix points, Run run);

  /**
   * A partition.
   *
   * @param labels the cluster of each row, from 0 in order of first appearance
   * @param merges for a hierarchy, a row for each join: its two parts as R's hclust numbers them,
   *     and its height
   */
  record Clusters(int[] labels, Optional<Matrix> merges, Verdict verdict) implements Outcome {}
}
