package org.aleator.api.bootstrap;

import java.util.Arrays;
import org.aleator.api.Run;

/**
 * The finite replicates of one value, in order, with their cumulative probabilities unless those
 * are equal.
 */
record ReplicateDistribution(
    double[] sorted, double[] cumulative, int undefined, double mean, double sd) {
  static ReplicateDistribution of(double[] values, double[] weights, Run run) {
    ReplicateDistribution law =
        weights.length == 0 ? even(values, run) : weighted(values, weights, run);
    if (law.undefined > 0) {
      run.warn(
          "The statistic is undefined or infinite on "
              + law.undefined
              + " of "
              + values.length
              + " resamples. They are left out, so the error and intervals describe only the rest.");
    }
    return law;
  }

  private static ReplicateDistribution even(double[] values, Run run) {
    int kept = 0;
    for (double value : values) {
      if (Double.isFinite(value)) {
        values[kept++] = value;
      }
    }
    double[] sorted = kept == values.length ? values : Arrays.copyOf(values, kept);
    Sorting.sort(sorted, run);
    return summarised(sorted, new double[0], values.length - kept);
  }

  private static ReplicateDistribution weighted(double[] values, double[] weights, Run run) {
    double[] sorted = even(values.clone(), run).sorted;
    double[] mass = new double[sorted.length];
    for (int i = 0; i < values.length; i++) {
      if (Double.isFinite(values[i])) {
        mass[countUpTo(sorted, values[i]) - 1] += weights[i];
      }
    }
    double total = Arrays.stream(mass).sum();
    Arrays.setAll(mass, i -> mass[i] / total);
    return summarised(sorted, mass, values.length - sorted.length);
  }

  /** Sums are taken about the middle value, so that equal replicates give exactly 0. */
  private static ReplicateDistribution summarised(double[] sorted, double[] mass, int undefined) {
    int n = sorted.length;
    if (n == 0) {
      return new ReplicateDistribution(sorted, mass, undefined, Double.NaN, Double.NaN);
    }
    double centre = sorted[n / 2];
    double scale =
        Math.scalb(
            1.0, Math.getExponent(Math.max(Double.MIN_NORMAL, sorted[n - 1] / 2 - sorted[0] / 2)));
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < n; i++) {
      double deviation = (sorted[i] - centre) / scale;
      double weighted = mass.length == 0 ? deviation : mass[i] * deviation;
      sum += weighted;
      squares += weighted * deviation;
    }
    if (mass.length == 0) {
      return new ReplicateDistribution(
          sorted,
          mass,
          undefined,
          centre + scale * (sum / n),
          scale * Math.sqrt((squares - sum * sum / n) / (n - 1)));
    }
    for (int i = 1; i < n; i++) {
      mass[i] += mass[i - 1];
    }
    return new ReplicateDistribution(
        sorted,
        mass,
        undefined,
        centre + scale * sum,
        scale * Math.sqrt(Math.max(0, squares - sum * sum)));
  }

  double quantile(double p) {
    if (cumulative.length > 0) {
      return sorted[Math.min(sorted.length - 1, countUpTo(cumulative, Math.nextDown(p)))];
    }
    double position = p * (sorted.length - 1);
    int below = Math.min((int) position, sorted.length - 2);
    return sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
  }

  double cdf(double value) {
    int count = countUpTo(sorted, value);
    return cumulative.length == 0 || count == 0 || count == sorted.length
        ? count / (double) sorted.length
        : cumulative[count - 1];
  }

  static int countUpTo(double[] rising, double value) {
    int low = 0;
    int high = rising.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (rising[middle] <= value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
