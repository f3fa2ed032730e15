package org.aleator.learning.analysis;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.Point;
import org.aleator.api.learning.DensityEstimator;
import org.aleator.api.learning.DensityFit;
import org.aleator.api.learning.Observations;
import org.aleator.api.linalg.Matrix;
import org.aleator.learning.points.PointCloud;

/** Density estimates in one and two dimensions, at given points or on a grid. */
final class DensityEvaluation {
  private DensityEvaluation() {}

  static DensityFit fit(
      Observations observations,
      Function<CompleteCases, Matrix> where,
      boolean grid,
      DensityEstimator method,
      Run run) {
    CompleteCases sample = CompleteCases.of(observations, Optional.empty(), run);
    int d = sample.names().size();
    if (d > 2) {
      throw new InputException(
          "A density takes one or two columns, and there are " + d + ". Pick them with --columns.");
    }
    DensityEstimator.Density density = method.estimate(sample.x(), run);
    Matrix points = where.apply(sample);
    double[] values = new double[points.rows()];
    PointCloud.forEach(
        values.length, run, i -> values[i] = density.at().applyAsDouble(points.row(i)));
    return new DensityFit(
        sample.names(),
        density.parameters(),
        points,
        values,
        grid
            ? Optional.of(
                Point.of(
                    sample.names(), points.row(PointCloud.best(values.length, i -> values[i]))))
            : Optional.empty(),
        sample.x().rows(),
        sample.omitted());
  }

  static Matrix points(Matrix at, int d) {
    int count = at.requireFinite().values().length;
    if (at.columns() != d && count != d && !(d == 1 && at.rows() == 1)) {
      throw new InputException(
          "--at needs " + d + " coordinates for each point, and is " + at.shape() + ".");
    }
    return Matrix.wrap(count / d, d, at.values());
  }

  /** Over the data, and a margin of three times the normal reference bandwidth. */
  static Matrix grid(Matrix x, int side) {
    if (side < 2) {
      throw new InputException("A grid needs at least 2 points along each side.");
    }
    int d = x.columns();
    double[] margin =
        Arrays.stream(PointCloud.sd(x))
            .map(sd -> sd > 0 ? 3 * sd * Math.pow(x.rows(), -1.0 / (d + 4)) : 1)
            .toArray();
    double[] low =
        IntStream.range(0, d)
            .mapToDouble(j -> Arrays.stream(x.column(j)).min().orElseThrow() - margin[j])
            .toArray();
    double[] high =
        IntStream.range(0, d)
            .mapToDouble(j -> Arrays.stream(x.column(j)).max().orElseThrow() + margin[j])
            .toArray();
    return Matrix.tabulate(
        d == 1 ? side : side * side,
        d,
        (i, j) -> {
          int step = j == 0 ? i % side : i / side;
          return low[j] + (high[j] - low[j]) * step / (side - 1);
        });
  }
}
