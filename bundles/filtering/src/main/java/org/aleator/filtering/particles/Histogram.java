package org.aleator.filtering.particles;

import java.util.Arrays;
import org.aleator.api.Run;
import org.aleator.filtering.core.Small;

/**
 * Quantiles and the mode of a coordinate in linear time. A bin stands for the mean of its points,
 * so whole numbers come out whole.
 */
final class Histogram {
  private static final int BINS = 2048;
  private static final int BLOCKS_A_TASK = 13;

  /** Each bin's weight, followed by its weighted sum. The end bins take all that lies beyond. */
  private final double[] bins;

  private Histogram(Cloud cloud, int j, double low, double width, Run run) {
    int blocks = cloud.x().length;
    double[][] parts = new double[(blocks - 1) / BLOCKS_A_TASK + 1][];
    double scale = width > 0 ? 1 / width : 0;
    double[] weights = cloud.weights();
    run.parallel(
        parts.length,
        task -> {
          double[] own = new double[2 * BINS];
          for (int b = task * BLOCKS_A_TASK;
              b < Math.min(blocks, (task + 1) * BLOCKS_A_TASK);
              b++) {
            double[] x = cloud.x()[b][j];
            for (int i = 0; i < x.length; i++) {
              int bin = 2 * Math.max(0, Math.min(BINS - 1, (int) ((x[i] - low) * scale)));
              double weight = weights[b * Cloud.BLOCK + i];
              own[bin] += weight;
              own[bin + 1] += weight * x[i];
            }
          }
          parts[task] = own;
        });
    bins = parts[0];
    Arrays.stream(parts).skip(1).forEach(part -> Small.add(bins, 1, part));
  }

  /**
   * Spans 8 standard deviations each way, and narrows while heavy tails squeeze the quartiles into
   * a few bins.
   */
  static Histogram of(Cloud cloud, int j, double mean, double sd, double[] probabilities, Run run) {
    double low = mean - 8 * sd;
    double width = 16 * sd / BINS;
    Histogram histogram = new Histogram(cloud, j, low, width, run);
    for (int pass = 0;
        pass < 3 && sd > 0 && histogram.bin(0.75) - histogram.bin(0.25) < 32;
        pass++) {
      int first = histogram.bin(Arrays.stream(probabilities).reduce(0.05, Math::min)) - 1;
      int last = histogram.bin(Arrays.stream(probabilities).reduce(0.95, Math::max)) + 2;
      low += first * width;
      width *= (last - first) / (double) BINS;
      histogram = new Histogram(cloud, j, low, width, run);
    }
    return histogram;
  }

  private int bin(double p) {
    double sum = 0;
    int found = 0;
    for (int k = 0; k < BINS && (sum < p || sum == 0); k++) {
      sum += bins[2 * k];
      found = bins[2 * k] > 0 ? k : found;
    }
    return found;
  }

  private double value(int bin) {
    double value = bins[2 * bin + 1] / bins[2 * bin];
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
      once += k > reach && k - reach < BINS - 1 ? bins[2 * (k - reach)] : 0;
      twice[k + 1] = twice[k] + once;
    }
    int best = bin(0.5);
    double highest = 0;
    for (int k = 1; k < BINS - 1; k++) {
      double height = twice[k + 2 * reach] - 2 * twice[k + reach] + twice[k];
      if (bins[2 * k] > 0 && height > highest) {
        highest = height;
        best = k;
      }
    }
    return value(best);
  }
}
