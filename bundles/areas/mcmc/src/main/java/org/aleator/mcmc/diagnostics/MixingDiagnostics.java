package org.aleator.mcmc.diagnostics;

import java.util.Arrays;
import java.util.List;
import org.aleator.kernels.Moments;

/**
 * R-hat and the effective sample size of chains of one length. Both are NaN for constant draws, or
 * too few.
 */
public final class MixingDiagnostics {
  private MixingDiagnostics() {}

  /** Those chains that are at least half as long as the longest, cut to one length. */
  public static double[][] even(double[][] chains) {
    int longest = Arrays.stream(chains).mapToInt(chain -> chain.length).max().orElse(0);
    List<double[]> compared =
        Arrays.stream(chains).filter(chain -> 2L * chain.length >= longest).toList();
    int length = compared.stream().mapToInt(chain -> chain.length).min().orElse(0);
    return compared.stream().map(chain -> Arrays.copyOf(chain, length)).toArray(double[][]::new);
  }

  /** Each chain's halves; an odd draw in the middle is left out. */
  public static double[][] split(double[][] chains) {
    int n = chains[0].length;
    double[][] halves = new double[2 * chains.length][];
    for (int c = 0; c < chains.length; c++) {
      halves[2 * c] = Arrays.copyOf(chains[c], n / 2);
      halves[2 * c + 1] = Arrays.copyOfRange(chains[c], n - n / 2, n);
    }
    return halves;
  }

  private static double varianceOfMeans(double[][] chains) {
    double[] means = new double[chains.length];
    Arrays.setAll(means, c -> Moments.mean(chains[c], chains[c].length));
    return Moments.of(means, means.length).variance();
  }

  /** Of the chains as they are given. */
  public static double rhat(double[][] chains) {
    int n = chains[0].length;
    double within = 0;
    for (double[] chain : chains) {
      within += Moments.of(chain, n).variance() / chains.length;
    }
    return Math.sqrt(varianceOfMeans(chains) / within + (n - 1.0) / n);
  }

  /**
   * By Geyer's (1992) initial monotone sequence of paired autocorrelations, for two chains or more.
   */
  public static double effectiveSize(double[][] chains) {
    int n = chains[0].length;
    if (n < 3) {
      return Double.NaN;
    }
    Autocovariance covariance = new Autocovariance(chains);
    double within = covariance.at(0) * n / (n - 1);
    double pooled = covariance.at(0) + varianceOfMeans(chains);
    if (!(pooled > 0 && pooled < Double.POSITIVE_INFINITY)) {
      return Double.NaN;
    }
    double even = 1;
    double pair = even + 1 - (within - covariance.at(1)) / pooled;
    double least = pair;
    double time = -1;
    for (int lag = 2; lag - 2 < n - 5 && pair > 0; lag += 2) {
      least = Math.min(least, pair);
      time += 2 * least;
      even = 1 - (within - covariance.at(lag)) / pooled;
      pair = even + 1 - (within - covariance.at(lag + 1)) / pooled;
    }
    // The next even term steadies the estimate for antithetic chains, and the floor caps it.
    time += even > 0 || pair >= 0 ? even : 0;
    double count = (double) n * chains.length;
    return count / Math.max(time, 1 / Math.log10(count));
  }
}
