package org.aleator.model.frontend.formula;

import java.util.Arrays;
import org.aleator.kernels.Moments;
import org.aleator.kernels.Order;

/**
 * Quantiles and trimmed means. The values are sorted once; a selection is then only a count for
 * each row, read in the order of the ranks, so nothing is sorted again.
 */
final class OrderSummary implements ResampledSummary {
  private final double[] sorted;

  /** The row of each rank. */
  private final int[] order;

  private final int defined;
  private final double share;
  private final boolean trims;

  private OrderSummary(double[] x, double share, boolean trims) {
    this.order = Order.of(x);
    this.sorted = new double[x.length];
    for (int rank = 0; rank < x.length; rank++) {
      sorted[rank] = x[order[rank]];
    }
    this.defined = (int) Arrays.stream(x).filter(value -> !Double.isNaN(value)).count();
    this.share = share;
    this.trims = trims;
  }

  static ResampledSummary quantile(double[] x, double p) {
    return new OrderSummary(x, p, false);
  }

  static ResampledSummary trimmedMean(double[] x, double share) {
    return new OrderSummary(x, share, true);
  }

  @Override
  public Evaluator evaluator() {
    int[] counts = new int[sorted.length];
    return (rows, count) -> {
      Arrays.fill(counts, 0);
      for (int i = 0; i < count; i++) {
        counts[rows[i]]++;
      }
      for (int rank = defined; rank < counts.length; rank++) {
        if (counts[order[rank]] > 0) {
          return Double.NaN;
        }
      }
      return count == 0 ? Double.NaN : trims ? trimmed(counts, count) : interpolated(counts, count);
    };
  }

  private double interpolated(int[] counts, int n) {
    double position = share * (n - 1);
    int below = (int) position;
    int rank = -1;
    int seen = 0;
    while (seen <= below) {
      seen += counts[order[++rank]];
    }
    double low = sorted[rank];
    while (position > below && seen <= below + 1) {
      seen += counts[order[++rank]];
    }
    return Order.between(low, sorted[rank], position - below);
  }

  private double trimmed(int[] counts, int n) {
    int cut = (int) (n * share);
    int first = -1;
    for (int seen = 0; seen <= cut; seen += counts[order[first]]) {
      first++;
    }
    double centre = Double.isFinite(sorted[first]) ? sorted[first] : 0;
    double sum = 0;
    int seen = 0;
    for (int rank = 0; seen < n - cut; rank++) {
      int kept = Math.min(seen + counts[order[rank]], n - cut) - Math.max(seen, cut);
      sum += kept > 0 ? kept * (sorted[rank] - centre) : 0;
      seen += counts[order[rank]];
    }
    return centre + sum / (n - 2 * cut);
  }

  @Override
  public double[] leaveOneOut() {
    int n = sorted.length - 1;
    double[] out = new double[sorted.length];
    if (n < 1 || defined < sorted.length) {
      Arrays.fill(out, Double.NaN);
      return out;
    }
    double position = share * (n - 1);
    int below = (int) position;
    int cut = (int) (n * share);
    // The kept values are those of ranks cut to n - cut, less the one nearest to the row left out.
    int span = n - 2 * cut + 1;
    double mean = trims ? Moments.mean(Arrays.copyOfRange(sorted, cut, cut + span), span) : 0;
    for (int gone = 0; gone < out.length; gone++) {
      int above = Math.min(below + 1, n - 1);
      out[order[gone]] =
          trims
              ? mean - (sorted[Math.max(cut, Math.min(n - cut, gone))] - mean) / (span - 1)
              : Order.between(
                  sorted[below < gone ? below : below + 1],
                  sorted[above < gone ? above : above + 1],
                  position - below);
    }
    return out;
  }
}
