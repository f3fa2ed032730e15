package org.aleator.mcmc.diagnostics;

import java.util.Arrays;
import org.aleator.kernels.Elementary;
import org.aleator.kernels.LogScale;
import org.aleator.kernels.Vectors;

/**
 * Pareto-smoothed importance sampling, by Vehtari, Simpson, Gelman, Yao and Gabry (2024). The
 * greatest ratios are replaced by the quantiles of a generalised Pareto law that is fitted to them,
 * whose shape k says whether the weights can be trusted.
 */
public final class ParetoSmoothing {
  private static final int SHORTEST_TAIL = 5;

  /** Ratios that differ by less than this share of the greatest are equal but for rounding. */
  private static final double CONSTANT = 1e-9;

  private ParetoSmoothing() {}

  /** The greatest k at which so many draws give a reliable estimate. */
  public static double threshold(int draws) {
    return Math.min(0.7, 1 - 1 / Math.log10(Math.max(draws, 10)));
  }

  /**
   * Smooths ratios in place, and returns k. That is NaN if the greatest ratios are equal, and
   * infinite if they are too few to fit.
   *
   * @param ratios none of them negative, and the greatest 1
   * @param efficiency the effective share of the draws
   */
  public static double smooth(double[] ratios, double efficiency) {
    int length =
        (int) Math.ceil(Math.min(0.2 * ratios.length, 3 * Math.sqrt(ratios.length / efficiency)));
    if (length < SHORTEST_TAIL) {
      return Double.POSITIVE_INFINITY;
    }
    int[] top = greatest(ratios, length + 1);
    double cutoff = ratios[top[0]];
    double[] excess = new double[length];
    Arrays.setAll(excess, i -> ratios[top[i + 1]] - cutoff);
    if (excess[length - 1] < CONSTANT) {
      return Double.NaN;
    }
    double theta = theta(excess);
    double raw = meanLog(theta, excess, new double[length]);
    double sigma = -raw / theta;
    // A weak prior draws k towards 0.5, as ten more ratios would.
    double k = (raw * length + 5) / (length + 10);
    if (!Double.isFinite(k) || !(sigma > 0)) {
      return Double.POSITIVE_INFINITY;
    }
    for (int i = 0; i < length; i++) {
      double logTail = Elementary.log(1 - (i + 0.5) / length);
      double quantile = k == 0 ? -logTail : StrictMath.expm1(-k * logTail) / k;
      ratios[top[i + 1]] = Math.min(1, cutoff + sigma * quantile);
    }
    return k;
  }

  /**
   * Zhang and Stephens's (2009) estimate of -k / sigma: a mean over a grid, weighed by the profile
   * likelihood.
   */
  private static double theta(double[] sorted) {
    int n = sorted.length;
    int points = 30 + (int) Math.sqrt(n);
    double quartile = sorted[(int) (n / 4.0 + 0.5) - 1];
    double[] thetas = new double[points];
    double[] weights = new double[points];
    double[] work = new double[n];
    for (int j = 0; j < points; j++) {
      thetas[j] = 1 / sorted[n - 1] + (1 - Math.sqrt(points / (j + 0.5))) / (3 * quartile);
      double k = meanLog(thetas[j], sorted, work);
      weights[j] = k == 0 ? Double.NEGATIVE_INFINITY : n * (Elementary.log(-thetas[j] / k) - k - 1);
    }
    return Double.isFinite(LogScale.toWeights(weights))
        ? Vectors.dot(weights, thetas) / Vectors.sum(weights)
        : Double.NaN;
  }

  private static double meanLog(double theta, double[] x, double[] work) {
    for (int i = 0; i < x.length; i++) {
      work[i] = 1 - theta * x[i];
    }
    Elementary.log(work, 0, work, 0, x.length);
    return Vectors.sum(work) / x.length;
  }

  /**
   * The places of so many of the greatest values, in rising order, by a heap of the best so far.
   */
  private static int[] greatest(double[] values, int count) {
    int[] heap = new int[count];
    Arrays.setAll(heap, i -> i);
    for (int i = count / 2; i >= 0; i--) {
      sink(values, heap, i, count);
    }
    for (int i = count; i < values.length; i++) {
      if (values[i] > values[heap[0]]) {
        heap[0] = i;
        sink(values, heap, 0, count);
      }
    }
    int[] rising = new int[count];
    for (int left = count; left > 0; left--) {
      rising[count - left] = heap[0];
      heap[0] = heap[left - 1];
      sink(values, heap, 0, left - 1);
    }
    return rising;
  }

  private static void sink(double[] values, int[] heap, int from, int size) {
    int place = heap[from];
    int at = from;
    for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
      int least =
          child + 1 < size && values[heap[child + 1]] < values[heap[child]] ? child + 1 : child;
      if (values[heap[least]] >= values[place]) {
        break;
      }
      heap[at] = heap[least];
      at = least;
    }
    heap[at] = place;
  }
}
