package org.aleator.mcmc.diagnostics;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.aleator.api.mcmc.Summary;
import org.aleator.kernels.Moments;
import org.aleator.kernels.Order;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.jspecify.annotations.Nullable;

/** Summarises quantities whose chains have the same lengths. Any number of threads may use it. */
final class Summariser {
  /**
   * The normal score of each rank, at the even places; the odd ones are the half ranks of ties,
   * which are rare.
   */
  private final double[] scores;

  Summariser(double[][] example) {
    double[][] halves = Mixing.split(Mixing.even(example));
    int count = halves.length * halves[0].length;
    scores = new double[2 * count];
    for (int i = 0; i < count; i++) {
      scores[2 * i] = score(2 * i);
    }
  }

  /** Blom's approximation to the expected order statistic. */
  private double score(int halfRanks) {
    return -Math.sqrt(2)
        * InverseErfc.value(2 * (halfRanks / 2.0 + 0.625) / (scores.length / 2.0 + 0.25));
  }

  Summary of(double[][] chains) {
    double[] sorted = pool(chains);
    Moments moments = Moments.of(sorted, sorted.length);
    Arrays.sort(sorted);
    double least = sorted[0];
    double greatest = sorted[sorted.length - 1];
    if (Double.isNaN(greatest)) {
      return new Summary(null, null, null, null, null, null, null, null, null);
    }
    double sd = Math.sqrt(moments.variance());
    double low = Order.quantile(sorted, 0.05);
    double median = Order.quantile(sorted, 0.5);
    double high = Order.quantile(sorted, 0.95);
    double[][] halves = Mixing.split(Mixing.even(chains));
    // Rounding alone moves a quantity such as the diagonal of a correlation matrix.
    if (halves[0].length < 2
        || !Double.isFinite(greatest - least)
        || greatest - least <= 8 * Math.ulp(greatest)) {
      return new Summary(
          defined(moments.mean()),
          null,
          defined(sd),
          defined(low),
          defined(median),
          defined(high),
          null,
          null,
          null);
    }

    double[][] ranked = normalised(halves);
    double bulk = Mixing.rhat(ranked);
    double folded = Mixing.rhat(normalised(mapped(halves, x -> Math.abs(x - median))));
    double tail =
        Math.min(
            Mixing.effectiveSize(mapped(halves, x -> x <= low ? 1 : 0)),
            Mixing.effectiveSize(mapped(halves, x -> x <= high ? 1 : 0)));
    return new Summary(
        defined(moments.mean()),
        defined(sd / Math.sqrt(Mixing.effectiveSize(halves))),
        defined(sd),
        low,
        median,
        high,
        defined(Mixing.effectiveSize(ranked)),
        defined(tail),
        defined(Double.isNaN(folded) ? bulk : Math.max(bulk, folded)));
  }

  private static @Nullable Double defined(double x) {
    return Double.isNaN(x) ? null : x;
  }

  private static double[] pool(double[][] chains) {
    DoubleBuffer all =
        DoubleBuffer.allocate(Arrays.stream(chains).mapToInt(chain -> chain.length).sum());
    for (double[] chain : chains) {
      all.put(chain);
    }
    return all.array();
  }

  private static double[][] mapped(double[][] chains, DoubleUnaryOperator f) {
    double[][] images = new double[chains.length][chains[0].length];
    for (int c = 0; c < chains.length; c++) {
      for (int i = 0; i < chains[c].length; i++) {
        images[c][i] = f.applyAsDouble(chains[c][i]);
      }
    }
    return images;
  }

  /** The normal scores of the ranks among all chains; ties share their mean rank. */
  private double[][] normalised(double[][] chains) {
    int n = chains[0].length;
    double[] all = pool(chains);
    int[] order = Ranks.order(all);
    double[][] normal = new double[chains.length][n];
    for (int from = 0, to = 0; from < all.length; from = to) {
      while (to < all.length && all[order[to]] == all[order[from]]) {
        to++;
      }
      int halfRanks = from + to - 1;
      double score = halfRanks % 2 == 0 ? scores[halfRanks] : score(halfRanks);
      for (int i = from; i < to; i++) {
        normal[order[i] / n][order[i] % n] = score;
      }
    }
    return normal;
  }
}
