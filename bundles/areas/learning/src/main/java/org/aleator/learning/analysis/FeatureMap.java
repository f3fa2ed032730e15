package org.aleator.learning.analysis;

import java.util.Arrays;
import java.util.List;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Multiplier;
import org.aleator.learning.points.PointCloud;

/**
 * The step from columns to features: centre and scale, then project, then count in bins.
 *
 * @param columns the columns that it reads
 * @param center what is taken from each
 * @param scale what each is then divided by
 * @param projection a matrix by rows, with a row for each column; or nothing
 * @param bins the number of bins, and the ends of their range; or nothing
 */
public record FeatureMap(
    List<String> columns, double[] center, double[] scale, double[] projection, double[] bins) {
  /** Leaves the columns as they are, or standardises those that vary. */
  static FeatureMap of(List<String> columns, Matrix x, boolean standardize) {
    return new FeatureMap(
        columns,
        standardize ? PointCloud.mean(x) : new double[x.columns()],
        Arrays.stream(standardize ? PointCloud.sd(x) : new double[x.columns()])
            .map(sd -> sd > 0 ? sd : 1)
            .toArray(),
        new double[0],
        new double[0]);
  }

  FeatureMap projected(Matrix matrix) {
    if (matrix.requireFinite().rows() != columns.size()) {
      throw new InputException(
          "The projection needs a row for each of the "
              + columns.size()
              + " columns, and is "
              + matrix.shape()
              + ".");
    }
    return new FeatureMap(columns, center, scale, matrix.values(), bins);
  }

  /** With bins across the range of all the features of these rows. */
  FeatureMap binned(int count, Matrix x, Run run) {
    double[] all = apply(x, run).values();
    return new FeatureMap(
        columns,
        center,
        scale,
        projection,
        new double[] {
          count, Arrays.stream(all).min().orElseThrow(), Arrays.stream(all).max().orElseThrow()
        });
  }

  Matrix apply(Matrix x, Run run) {
    Matrix z =
        Matrix.tabulate(x.rows(), x.columns(), (i, j) -> (x.get(i, j) - center[j]) / scale[j]);
    if (projection.length > 0) {
      z =
          run.use(Multiplier.class)
              .multiply(
                  z, Matrix.wrap(x.columns(), projection.length / x.columns(), projection), run);
    }
    if (bins.length == 0) {
      return z;
    }
    int count = (int) bins[0];
    double[] counts = new double[Matrix.size(z.rows(), count)];
    for (int at = 0; at < z.values().length; at++) {
      counts[
          at / z.columns() * count
              + Math.max(
                  0,
                  Math.min(
                      count - 1,
                      (int) ((z.values()[at] - bins[1]) / (bins[2] - bins[1]) * count)))]++;
    }
    return Matrix.wrap(z.rows(), count, counts);
  }
}
