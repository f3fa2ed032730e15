package org.aleator.learning.analysis;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Named;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.learning.ClassificationProblem;
import org.aleator.api.learning.Classifier;
import org.aleator.api.learning.ClassifierFit;
import org.aleator.api.learning.ClusterFit;
import org.aleator.api.learning.Clusterer;
import org.aleator.api.learning.DensityEstimator;
import org.aleator.api.learning.DensityFit;
import org.aleator.api.learning.Dissimilarity;
import org.aleator.api.learning.DistanceMatrix;
import org.aleator.api.learning.FittedRule;
import org.aleator.api.learning.Observations;
import org.aleator.api.learning.PatternAnalysis;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Fields;
import org.aleator.learning.points.PointCloud;
import org.osgi.service.component.annotations.Component;

/** Applies the algorithms on points to the complete rows of a table. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "standard",
    summary = "Held-out errors, sums of squares, density grids and distance matrices")
public final class StandardPatternAnalysis implements PatternAnalysis {
  @Override
  public FittedRule restore(Fields saved) {
    return StoredRule.read(saved);
  }

  @Override
  public ClassifierFit classify(ClassificationProblem problem, Named<Classifier> method, Run run) {
    return ClassifierValidation.fit(problem, method, run);
  }

  @Override
  public ClusterFit cluster(
      Observations observations, boolean scale, Named<Clusterer> method, Run run) {
    return ClusterAnalysis.fit(observations, scale, method, run);
  }

  @Override
  public DensityFit densityAt(
      Observations observations, Matrix points, DensityEstimator method, Run run) {
    return DensityEvaluation.fit(
        observations,
        sample -> DensityEvaluation.points(points, sample.names().size()),
        false,
        method,
        run);
  }

  @Override
  public DensityFit densityAt(
      Observations observations, Table points, DensityEstimator method, Run run) {
    return DensityEvaluation.fit(
        observations, sample -> PointCloud.of(points, sample.names()), false, method, run);
  }

  @Override
  public DensityFit densityOnGrid(
      Observations observations, Optional<Integer> side, DensityEstimator method, Run run) {
    return DensityEvaluation.fit(
        observations,
        sample ->
            DensityEvaluation.grid(sample.x(), side.orElse(sample.names().size() == 1 ? 512 : 40)),
        true,
        method,
        run);
  }

  @Override
  public DistanceMatrix distances(Observations observations, Dissimilarity method, Run run) {
    CompleteCases sample = CompleteCases.of(observations, Optional.empty(), run);
    Matrix x = sample.x();
    try {
      Matrix.size(x.rows(), x.rows());
    } catch (InputException tooLarge) {
      throw new InputException(
          "The distances between "
              + x.rows()
              + " rows do not fit in memory. Give --data fewer rows.",
          tooLarge);
    }
    return new DistanceMatrix(
        Matrix.tabulate(
            x.rows(),
            x.rows(),
            (i, j) -> {
              run.checkpoint();
              return method.between(x.row(i), x.row(j), run);
            }),
        sample.rowNumbers());
  }
}
