package org.aleator.mcmc.diagnostics;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import org.aleator.api.mcmc.Summary;
import org.aleator.kernels.Moments;
import org.aleator.kernels.Order;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.jspecify.annotations.Nullable;

/** Summarises quantities whose chains have the same lengths. Any number of threads may use it. */
final class DrawSummariser {
  /**
   * The normal score of each rank, at the even places; the odd ones are the half ranks of ties,
   * which are rare.
   */
  private final double[] scores;

  DrawSummariser(double[][] example) {
    double[][] halves = MixingDiagnostics.split(MixingDiagnostics.even(example));
    int count = halves.length * halves[0].length;
    scores = new double[2 * count];
    for (int i = 0; i < count; i++) {
      scores[2 * i] = score(2 * i, count);
    }
  }

  /** Blom's approximation to the expected order statistic. */
  static double score(int halfRanks, int count) {
    return -Math.sqrt(2) * InverseErfc.value(2 * (halfRanks / 2.0 + 0.625) / (count + 0.25));
  }

  Summary of(double[][] chains) {
    double[] all = pool(chains);
    Moments moments = Moments.of(all, all.length);
    double[][] halves = MixingDiagnostics.split(MixingDiagnostics.even(chains));
    Ranking ranking = Ranking.of(pool(halves));
    double[] sorted = (ranking.size() == all.length ? ranking : Ranking.of(all)).sorted();
    double least = sorted[0];
    double greatest = sorted[sorted.length - 1];
    if (Double.isNaN(greatest)) {
      return new Summary(null, null, null, null, null, null, null, null, null);
    }
    double sd = Math.sqrt(moments.variance());
    double low = Order.quantile(sorted, 0.05);
    double median = Order.quantile(sorted, 0.5);
    double high = Order.quantile(sorted, 0.95);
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

    double[][] ranked = normalised(ranking, halves.length);
    double bulk = MixingDiagnostics.rhat(ranked);
    double folded = MixingDiagnostics.rhat(normalised(ranking.folded(median), halves.length));
    double tail =
        Math.min(
            MixingDiagnostics.effectiveSize(atMost(halves, low)),
            MixingDiagnostics.effectiveSize(atMost(halves, high)));
    return new Summary(
        defined(moments.mean()),
        defined(sd / Math.sqrt(MixingDiagnostics.effectiveSize(halves))),
        defined(sd),
        low,
        median,
        high,
        defined(MixingDiagnostics.effectiveSize(ranked)),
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

  private static double[][] atMost(double[][] chains, double limit) {
    double[][] images = new double[chains.length][chains[0].length];
    for (int c = 0; c < chains.length; c++) {
      for (int i = 0; i < chains[c].length; i++) {
        images[c][i] = chains[c][i] <= limit ? 1 : 0;
      }
    }
    return images;
  }

  /** The normal scores of the ranks among all chains; ties share their mean rank. */
  private double[][] normalised(Ranking ranking, int chains) {
    double[] sorted = ranking.sorted();
    double[] normal = new double[sorted.length];
    for (int from = 0, to = 0; from < sorted.length; from = to) {
      while (to < sorted.length && sorted[to] == sorted[from]) {
        to++;
      }
      int halfRanks = from + to - 1;
      double score = halfRanks % 2 == 0 ? scores[halfRanks] : score(halfRanks, scores.length / 2);
      for (int i = from; i < to; i++) {
        normal[ranking.order()[i]] = score;
      }
    }
    int n = normal.length / chains;
    double[][] cut = new double[chains][];
    for (int c = 0; c < chains; c++) {
      cut[c] = Arrays.copyOfRange(normal, c * n, (c + 1) * n);
    }
    return cut;
  }
}
