package org.aleator.montecarlo.engine;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.aleator.kernels.LogScale;
import org.aleator.kernels.Vectors;

/** The greatest of many positive values, and the shape of their tail. */
final class ParetoTail {
  private static final int MOST = 1000;
  private static final int FEWEST = 20;

  private double[] values = {};
  private int count;
  private double threshold;

  void add(double value) {
    if (value > threshold) {
      if (count == values.length) {
        values = Arrays.copyOf(greatest(), 3 * MOST);
        count = Math.min(count, MOST);
        threshold = count == MOST ? values[0] : 0;
      }
      values[count++] = value;
    }
  }

  /** In rising order. */
  double[] greatest() {
    Arrays.sort(values, 0, count);
    return Arrays.copyOfRange(values, Math.max(0, count - MOST), count);
  }

  /**
   * The generalised Pareto shape of the greatest of n values, by Zhang and Stephens (2009); none if
   * they are too few or mostly tied.
   */
  Optional<Double> shape(double n) {
    double[] top = greatest();
    int m = (int) Math.min(top.length - 1, Math.min(n / 5, 3 * Math.sqrt(n)));
    if (m < FEWEST) {
      return Optional.empty();
    }
    double base = top[top.length - m - 1];
    double[] x =
        Arrays.stream(top, top.length - m, top.length).map(value -> value / base - 1).toArray();
    if (!(x[m / 4] > 1e-12)
        || Arrays.stream(x)
                .mapToLong(value -> Math.round(1e9 * Math.log1p(value)))
                .distinct()
                .count()
            < m / 2) {
      return Optional.empty();
    }
    DoubleUnaryOperator shape =
        theta -> Arrays.stream(x).map(value -> Math.log1p(-theta * value)).sum() / m;
    int grid = 30 + (int) Math.sqrt(m);
    double[] thetas =
        IntStream.range(0, grid)
            .mapToDouble(j -> 1 / x[m - 1] + (1 - Math.sqrt(grid / (j + 0.5))) / (3 * x[m / 4]))
            .toArray();
    double[] weights =
        Arrays.stream(thetas)
            .map(
                theta -> {
                  double k = shape.applyAsDouble(theta);
                  return m * (Math.log(-theta / k) - k - 1);
                })
            .toArray();
    // Each theta is weighed by its profile likelihood.
    return Double.isFinite(LogScale.toWeights(weights))
        ? Optional.of(shape.applyAsDouble(Vectors.dot(weights, thetas) / Vectors.sum(weights)))
            .filter(Double::isFinite)
        : Optional.empty();
  }
}
