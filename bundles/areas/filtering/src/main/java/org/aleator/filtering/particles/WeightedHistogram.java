package org.aleator.filtering.particles;

import java.util.Arrays;
import org.aleator.api.Run;
import org.aleator.kernels.Order;
import org.aleator.kernels.Vectors;

/**
 * Quantiles and the mode of a coordinate in linear time. A bin stands for the mean of its points,
 * so whole numbers come out whole.
 */
final class WeightedHistogram {
  private static final int BINS = 2048;
  private static final int BLOCKS_A_TASK = 16;
  private static final long ZERO = Double.doubleToRawLongBits(0x1p52);

  /** The bins' weights, and then their weighted sums. The end bins take all that lies beyond. */
  private final double[] bins;

  /** The weight of each bin and those before it. */
  private final double[] cumulative = new double[BINS];

  private WeightedHistogram(ParticleCloud cloud, int j, double low, double width, Run run) {
    int blocks = cloud.x().length;
    double[][] parts = new double[(blocks - 1) / BLOCKS_A_TASK + 1][];
    double scale = width > 0 ? 1 / width : 0;
    double[] weights = cloud.weights();
    run.parallel(
        parts.length,
        task -> {
          double[] own = new double[2 * BINS];
          for (int b = task * blocks / parts.length; b < (task + 1) * blocks / parts.length; b++) {
            add(cloud.x()[b][j], weights, b * ParticleCloud.BLOCK, low, scale, own);
          }
          parts[task] = own;
        });
    bins = parts[0];
    for (int task = 1; task < parts.length; task++) {
      Vectors.axpy(1, parts[task], 0, bins, 0, bins.length);
    }
    double sum = 0;
    for (int k = 0; k < BINS; k++) {
      sum += bins[k];
      cumulative[k] = sum;
    }
  }

  private static void add(
      double[] x, double[] weights, int from, double low, double scale, double[] bins) {
    for (int i = 0; i < x.length; i++) {
      // Adding 2^52 leaves the nearest whole number in the low bits, much sooner than a cast does.
      double value = x[i];
      long place = Double.doubleToRawLongBits(Math.fma(value - low, scale, 0x1p52)) - ZERO;
      int bin = (place & -BINS) == 0 ? (int) place : value < low ? 0 : BINS - 1;
      double weight = weights[from + i];
      bins[bin] += weight;
      bins[BINS + bin] = Math.fma(weight, value, bins[BINS + bin]);
    }
  }

  /**
   * Spans 8 standard deviations each way, and narrows while heavy tails squeeze the quartiles into
   * a few bins.
   */
  static WeightedHistogram of(
      ParticleCloud cloud, int j, double mean, double sd, double[] probabilities, Run run) {
    double low = mean - 8 * sd;
    double width = 16 * sd / BINS;
    WeightedHistogram histogram = new WeightedHistogram(cloud, j, low, width, run);
    for (int pass = 0;
        pass < 3 && sd > 0 && histogram.bin(0.75) - histogram.bin(0.25) < 32;
        pass++) {
      int first = histogram.bin(Arrays.stream(probabilities).reduce(0.05, Math::min)) - 1;
      int last = histogram.bin(Arrays.stream(probabilities).reduce(0.95, Math::max)) + 2;
      low += first * width;
      width *= (last - first) / (double) BINS;
      histogram = new WeightedHistogram(cloud, j, low, width, run);
    }
    return histogram;
  }

  /** The first bin with any weight at which the total reaches p, or all that rounding left. */
  private int bin(double p) {
    return Order.countBelow(
        cumulative, Math.max(Double.MIN_VALUE, Math.min(p, cumulative[BINS - 1])));
  }

  private double value(int bin) {
    double value = bins[BINS + bin] / bins[bin];
    return Math.abs(value - Math.rint(value)) < 1e-12 * Math.abs(value) ? Math.rint(value) : value;
  }

  double quantile(double p) {
    return value(bin(p));
  }

  /**
   * The peak under a triangular kernel, whose width shrinks as the seventh root of the sample size.
   */
  double mode(double ess) {
    int reach =
        (int) Math.min(BINS / 8.0, (bin(0.75) - bin(0.25)) * Math.pow(ess, -1.0 / 7) * 1.5) + 1;
    // A triangle is the second difference of the twice-summed weights.
    double[] twice = new double[BINS + 2 * reach + 1];
    double once = 0;
    for (int k = 0; k + 1 < twice.length; k++) {
      once += k > reach && k - reach < BINS - 1 ? bins[k - reach] : 0;
      twice[k + 1] = twice[k] + once;
    }
    int best = bin(0.5);
    double highest = 0;
    for (int k = 1; k < BINS - 1; k++) {
      double height = twice[k + 2 * reach] - 2 * twice[k + reach] + twice[k];
      if (height > highest && bins[k] > 0) {
        highest = height;
        best = k;
      }
    }
    return value(best);
  }
}
