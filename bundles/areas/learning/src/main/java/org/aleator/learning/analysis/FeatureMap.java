package org.aleator.learning.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Multiplier;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.Conditioning;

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
  static FeatureMap of(List<String> columns, Matrix x, boolean standardize, Run run) {
    int d = x.columns();
    double[] center = new double[d];
    double[] scale = new double[d];
    Arrays.fill(scale, 1);
    for (int j = 0; j < d && standardize; j++) {
      Conditioning column = Conditioning.of(new double[][] {x.column(j)}, true, true, run);
      center[j] = column.centres()[0];
      // As R's scale() has it, the divisor is n - 1.
      scale[j] =
          Vectors.largest(column.columns()[0]) > 0
              ? column.scales()[0] * Math.sqrt(x.rows() / (x.rows() - 1.0))
              : 1;
    }
    return new FeatureMap(columns, center, scale, new double[0], new double[0]);
  }

  /** Whether its parts fit each other, as they may not in a file that was edited. */
  boolean isWhole() {
    int d = columns.size();
    return d > 0
        && center.length == d
        && scale.length == d
        && projection.length % d == 0
        && Arrays.stream(scale).allMatch(value -> value > 0)
        && Stream.of(center, scale, projection, bins)
            .flatMapToDouble(Arrays::stream)
            .allMatch(Double::isFinite)
        && (bins.length == 0 || (bins.length == 3 && bins[0] >= 1 && bins[1] <= bins[2]));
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
