package org.aleator.hypothesis.association;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.hypothesis.CorrelationTest;
import org.aleator.api.hypothesis.Samples;
import org.aleator.api.hypothesis.TestResult;
import org.aleator.api.hypothesis.TestSettings;
import org.aleator.hypothesis.laws.NullLaws;
import org.aleator.hypothesis.laws.Ranks;
import org.osgi.service.component.annotations.Component;

/**
 * Kendall's tau-b, in time n log n. As in R, below 50 pairs without ties the statistic is the
 * number of concordant pairs and its p-value is exact; otherwise it is a normal score.
 */
@Component
@Algorithm(
    name = "kendall",
    summary = "Concordant less discordant pairs",
    literature = "Knight (1966)")
public final class Kendall implements CorrelationTest {
  private static final int EXACT_BELOW = 50;

  @Override
  public TestResult test(Samples samples, TestSettings settings, Run run) {
    return Pairs.test(
        samples,
        "rank correlation tau",
        settings,
        (pairs, hypothesis) -> {
          Ranks a = Ranks.of(pairs.x());
          Ranks b = Ranks.of(pairs.y());
          double n = samples.size();
          double all = n * (n - 1) / 2;
          double score = score(a.values(), b.values());
          TestResult.Effect tau =
              TestResult.Effect.of(
                  "tau", score / Math.sqrt((all - falling(a, 2) / 2) * (all - falling(b, 2) / 2)));
          if (n < EXACT_BELOW && !a.hasTies() && !b.hasTies()) {
            int concordant = (int) ((score + all) / 2);
            return TestResult.of(
                    hypothesis,
                    settings,
                    concordant,
                    NullLaws.exact(mass(samples.size()), concordant, settings),
                    "exact")
                .with(tau);
          }
          if (n < EXACT_BELOW) {
            run.warn(Pairs.TIES);
          }
          double tied = 2 * (falling(a, 3) + falling(b, 3)) + 9 * (falling(a, 2) + falling(b, 2));
          double variance =
              (n * (n - 1) * (2 * n + 5) - tied) / 18
                  + falling(a, 2) * falling(b, 2) / (4 * all)
                  + falling(a, 3) * falling(b, 3) / (18 * all * (n - 2));
          double z = score / Math.sqrt(variance);
          return TestResult.of(
                  hypothesis,
                  settings,
                  z,
                  NullLaws.pValue(z, NullLaws.normal(run), settings),
                  "normal approximation")
              .with(tau);
        });
  }

  /** The sum over the ties of t (t - 1), or of t (t - 1) (t - 2). */
  private static double falling(Ranks ranks, int factors) {
    return Arrays.stream(ranks.ties()).map(t -> t * (t - 1) * (factors == 3 ? t - 2 : 1)).sum();
  }

  /** In the order of x, a Fenwick tree counts the earlier values of y below and above each. */
  private static double score(double[] x, double[] y) {
    long[] pairs =
        IntStream.range(0, x.length)
            .mapToLong(i -> (long) x[i] << 32 | (long) y[i])
            .sorted()
            .toArray();
    int[] tree = new int[x.length + 1];
    long score = 0;
    int entered = 0;
    for (long pair : pairs) {
      for (; pairs[entered] >> 32 < pair >> 32; entered++) {
        for (int at = (int) pairs[entered]; at < tree.length; at += at & -at) {
          tree[at]++;
        }
      }
      score += upTo(tree, (int) pair - 1) - (entered - upTo(tree, (int) pair));
    }
    return (double) score;
  }

  private static long upTo(int[] tree, int rank) {
    long count = 0;
    for (int at = rank; at > 0; at -= at & -at) {
      count += tree[at];
    }
    return count;
  }

  /** The k-th value adds from 0 to k - 1 concordant pairs, all equally likely. */
  private static double[] mass(int n) {
    double[] mass = new double[n * (n - 1) / 2 + 1];
    mass[0] = 1;
    for (int k = 2; k <= n; k++) {
      for (int count = mass.length - 1; count >= 0; count--) {
        mass[count] = Arrays.stream(mass, Math.max(0, count - k + 1), count + 1).sum() / k;
      }
    }
    return mass;
  }
}
