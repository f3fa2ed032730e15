package org.aleator.bootstrap.lengths;

import java.util.Arrays;
import org.aleator.api.InputException;
import org.aleator.kernels.Moments;
import org.aleator.kernels.Vectors;

/**
 * Running sums of a series' block means, from which the moving-block variance of any stretch
 * follows at once.
 */
final class BlockMeans {
  private static final int FEWEST_ROWS = 8;

  private final int length;
  private final double[] sums;
  private final double[] squares;

  BlockMeans(double[] x, int length) {
    this.length = length;
    this.sums = new double[x.length - length + 2];
    this.squares = new double[sums.length];
    double window = Vectors.sum(x, 0, length - 1);
    for (int i = 0; i < count(); i++) {
      window += x[i + length - 1];
      sums[i + 1] = sums[i] + window / length;
      squares[i + 1] = squares[i] + window * window / length / length;
      window -= x[i];
    }
  }

  /** The series with mean 0 and variance 1; all zeros if it is constant. */
  static double[] standardised(double[] series) {
    if (series.length < FEWEST_ROWS || !Arrays.stream(series).allMatch(Double::isFinite)) {
      throw new InputException(
          "Choosing a block length needs a series of at least "
              + FEWEST_ROWS
              + " values, all finite. Give the length with --block.");
    }
    Moments moments = Moments.of(series, series.length);
    double sd = Math.sqrt(moments.variance());
    return Arrays.stream(series)
        .map(value -> sd == 0 ? 0 : (value - moments.mean()) / sd)
        .toArray();
  }

  /** A length kept between 1 and the usual ceiling; 1 if it is undefined. */
  static double bounded(double length, int n) {
    return length > 1 ? Math.min(length, Math.ceil(Math.min(3 * Math.sqrt(n), n / 3.0))) : 1;
  }

  int count() {
    return sums.length - 1;
  }

  /** n times the bootstrap variance of the mean, from all the blocks. */
  double variance() {
    return within(0, count());
  }

  /** The same from the blocks that start in a range. */
  double within(int from, int to) {
    return of(sums[to] - sums[from], squares[to] - squares[from], to - from);
  }

  /** The same from all the other blocks. */
  double outside(int from, int to) {
    return of(
        sums[count()] - sums[to] + sums[from],
        squares[count()] - squares[to] + squares[from],
        count() - to + from);
  }

  private double of(double sum, double square, int blocks) {
    return length * (square - sum * sum / blocks) / blocks;
  }
}
