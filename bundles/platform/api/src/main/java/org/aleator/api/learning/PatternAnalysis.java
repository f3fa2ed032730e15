package org.aleator.api.learning;

import java.util.Optional;
import org.aleator.api.Kind;
import org.aleator.api.Named;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Fields;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Applies a classifier, a clusterer, a density estimator or a dissimilarity to a table, and
 * describes what it finds.
 */
@ConsumerType
@Kind(
    name = "pattern-analysis",
    summary = "Classifies, clusters and compares the rows of a table",
    byDefault = "standard")
public interface PatternAnalysis {
  /** The rule of a fit that was saved. */
  FittedRule restore(Fields saved);

  /**
   * Trains on all the rows, and estimates the error on rows that are held out. The rule predicts by
   * the classifier of that name.
   */
  ClassifierFit classify(ClassificationProblem problem, Named<Classifier> method, Run run);

  /**
   * Divides the rows into clusters. A new row goes to the nearest centre for kmeans, and else to
   * the cluster of the nearest row.
   *
   * @param scale whether the columns are scaled to variance 1
   */
  ClusterFit cluster(Observations observations, boolean scale, Named<Clusterer> method, Run run);

  /** The density of one or two columns at these points, which have a row each. */
  DensityFit densityAt(Observations observations, Matrix points, DensityEstimator method, Run run);

  /** The same at the rows of a table, which has those columns. */
  DensityFit densityAt(Observations observations, Table points, DensityEstimator method, Run run);

  /**
   * The same on a grid that spans the data.
   *
   * @param side the points along each side; by default 512, or 40 in two dimensions
   */
  DensityFit densityOnGrid(
      Observations observations, Optional<Integer> side, DensityEstimator method, Run run);

  /** The distance from each row to each other. */
  DistanceMatrix distances(Observations observations, Dissimilarity method, Run run);
}
