package org.aleator.learning.density;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.linalg.Matrix;
import org.aleator.kernels.Order;
import org.aleator.learning.points.PointCloud;

/**
 * A mean of product kernels over a sample that is sorted by its first column, so that only a window
 * of it is read. A long sample of one column has a quicker way.
 */
record KernelSum(Matrix sample, double[] first, Optional<UnivariateKernelSum> line) {
  private static final int LONG = 1000;

  static KernelSum of(Matrix sample) {
    // Ties go by the second column, so that the order of the rows cannot change the folds.
    Matrix rough =
        sample.columns() == 2 ? PointCloud.rows(sample, Order.of(sample.column(1))) : sample;
    Matrix sorted = PointCloud.rows(rough, Order.of(rough.column(0)));
    double[] first = sorted.column(0);
    return new KernelSum(
        sorted,
        first,
        sample.columns() == 1 && first.length > LONG
            ? Optional.of(new UnivariateKernelSum(first))
            : Optional.empty());
  }

  double at(double[] point, double[] h, DoubleUnaryOperator kernel, double reach) {
    if (line.isPresent()) {
      return line.get().at(point[0], h[0], kernel, reach) / first.length / h[0];
    }
    double sum = 0;
    double[] values = sample.values();
    for (int i = Order.countBelow(first, point[0] - reach * h[0]);
        i < first.length && first[i] <= point[0] + reach * h[0];
        i++) {
      double product = 1;
      for (int j = 0; j < h.length && product > 0; j++) {
        product *= kernel.applyAsDouble((point[j] - values[i * h.length + j]) / h[j]);
      }
      sum += product;
    }
    return sum / first.length / Arrays.stream(h).reduce(1, (a, b) -> a * b);
  }

  /**
   * Silverman's rule for each column: R's bw.nrd0 in one dimension, with the rate of the dimension
   * in more.
   */
  double[] ruleOfThumb(boolean scott) {
    double[] sd = PointCloud.sd(sample);
    int d = sd.length;
    return IntStream.range(0, d)
        .mapToDouble(
            j -> {
              if (!(sd[j] > 0)) {
                throw new InputException(
                    "Column "
                        + (j + 1)
                        + " does not vary, so no rule can choose its bandwidth. Give --bandwidth.");
              }
              double[] sorted = Arrays.stream(sample.column(j)).sorted().toArray();
              double spread = (Order.quantile(sorted, 0.75) - Order.quantile(sorted, 0.25)) / 1.34;
              return (scott ? 1.06 : 0.9)
                  * (spread > 0 ? Math.min(sd[j], spread) : sd[j])
                  * Math.pow(first.length, -1.0 / (d + 4));
            })
        .toArray();
  }

  /** The one bandwidth that was given, for every column. */
  double[] repeated(double h) {
    return DoubleStream.generate(() -> h).limit(sample.columns()).toArray();
  }
}
