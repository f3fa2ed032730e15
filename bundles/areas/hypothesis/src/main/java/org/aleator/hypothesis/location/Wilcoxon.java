package org.aleator.hypothesis.location;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.hypothesis.LocationTest;
import org.aleator.api.hypothesis.Samples;
import org.aleator.api.hypothesis.TestResult;
import org.aleator.api.hypothesis.TestSettings;
import org.aleator.hypothesis.laws.NullLaws;
import org.aleator.hypothesis.laws.Ranks;
import org.osgi.service.component.annotations.Component;

/**
 * The signed-rank and rank-sum tests, with the estimate of Hodges and Lehmann. As in R, the p-value
 * is exact for fewer than 50 values in each sample, unless there are ties or zeros.
 */
@Component
@Algorithm(
    name = "wilcoxon",
    summary = "The signed-rank test, or the rank-sum test of Mann and Whitney",
    literature = "Wilcoxon (1945)")
public final class Wilcoxon implements LocationTest {
  private static final int EXACT_BELOW = 50;

  /**
   * A rank statistic, which counts the pairwise values above mu.
   *
   * @param mass its exact law, if that may be used
   * @param small whether it would be used but for ties
   */
  private record RankCount(
      double value,
      double variance,
      Optional<double[]> mass,
      boolean small,
      PairwiseSums pairwise) {}

  @Override
  public TestResult test(Samples samples, double mu, TestSettings settings, Run run) {
    Centres centres = Centres.of(samples, mu);
    if (centres.count() > 2) {
      throw new InputException(
          "Wilcoxon's test takes one or two groups, and there are "
              + centres.count()
              + ". Use --method kruskal-wallis.");
    }
    String centre = centres.count() == 1 ? "pseudomedian" : "location";
    double[] x = centres.groups().get(0);
    RankCount count =
        centres.count() == 1 ? signedRank(x, mu) : rankSum(x, centres.groups().get(1), mu);
    if (!(count.variance() > 0)) {
      return centres.describe(
          TestResult.undefined(
              centres.hypothesis(centre),
              settings,
              "All the values are tied, so their ranks say nothing."),
          true);
    }
    if (count.small() && count.mass().isEmpty()) {
      run.warn(
          "There are ties or zero differences, so the p-value and the interval are normal approximations, which are rough for so few values.");
    }
    long pairs = count.pairwise().count();
    double sd = Math.sqrt(count.variance());
    double p =
        count
            .mass()
            .map(mass -> NullLaws.exact(mass, (int) count.value(), settings))
            .orElseGet(() -> NullLaws.corrected(count.value() - pairs / 2.0, sd, settings, run));
    long outside =
        count
            .mass()
            .map(mass -> lowerQuantile(mass, settings.tail()))
            .orElseGet(
                () ->
                    (long)
                        Math.ceil(
                            pairs / 2.0
                                - 0.5
                                - sd * NullLaws.normal(run).upperQuantile(settings.tail())));
    if (outside < 1) {
      run.warn("There are too few values for an interval at this level, so it is unbounded.");
    }
    PairwiseSums sums = count.pairwise();
    return centres.describe(
        TestResult.of(
                centres.hypothesis(centre),
                settings,
                count.value(),
                p,
                count.mass().isPresent()
                    ? "exact"
                    : "normal approximation with continuity correction")
            .with(
                TestResult.Effect.of(
                        centres.estimand(centre),
                        sums.order((pairs + 1) / 2, run) / 2 + sums.order(pairs / 2 + 1, run) / 2)
                    .within(
                        "hodges-lehmann",
                        settings.interval(
                            sums.order(outside, run),
                            sums.order(pairs + 1 - outside, run),
                            NullLaws.LINE),
                        settings.level())),
        true);
  }

  private static long lowerQuantile(double[] mass, double p) {
    int k = 0;
    for (double below = mass[0]; below < p * (1 - 1e-12) && k + 1 < mass.length; below += mass[k]) {
      k++;
    }
    return k;
  }

  private static RankCount signedRank(double[] all, double mu) {
    double[] x = Arrays.stream(all).filter(value -> value != mu).toArray();
    Ranks ranks = Ranks.of(Arrays.stream(x).map(value -> Math.abs(value - mu)).toArray());
    double n = x.length;
    boolean small = n < EXACT_BELOW;
    double[] halves = Arrays.stream(x).map(value -> value / 2).sorted().toArray();
    return new RankCount(
        IntStream.range(0, x.length)
            .filter(i -> x[i] > mu)
            .mapToDouble(i -> ranks.values()[i])
            .sum(),
        n * (n + 1) * (2 * n + 1) / 24 - ranks.tieCubes() / 48,
        small && !ranks.hasTies() && x.length == all.length
            ? Optional.of(signedRankMass(x.length))
            : Optional.empty(),
        small,
        new PairwiseSums(halves, halves, true));
  }

  /** Each rank is in the sum with chance one half. */
  private static double[] signedRankMass(int n) {
    double[] mass = new double[n * (n + 1) / 2 + 1];
    mass[0] = 1;
    for (int rank = 1; rank <= n; rank++) {
      for (int sum = mass.length - 1; sum >= 0; sum--) {
        mass[sum] = (mass[sum] + (sum >= rank ? mass[sum - rank] : 0)) / 2;
      }
    }
    return mass;
  }

  private static RankCount rankSum(double[] x, double[] y, double mu) {
    Ranks ranks = Ranks.pooled(List.of(Arrays.stream(x).map(value -> value - mu).toArray(), y));
    double m = x.length;
    double n = y.length;
    boolean small = m < EXACT_BELOW && n < EXACT_BELOW;
    boolean constant = ranks.hasTies() && ranks.ties()[0] == m + n;
    return new RankCount(
        Arrays.stream(ranks.values(), 0, x.length).sum() - m * (m + 1) / 2,
        constant ? 0 : m * n / 12 * (m + n + 1 - ranks.tieCubes() / ((m + n) * (m + n - 1))),
        small && !ranks.hasTies() ? Optional.of(rankSumMass(x.length, y.length)) : Optional.empty(),
        small,
        new PairwiseSums(
            Arrays.stream(x).sorted().toArray(),
            Arrays.stream(y).map(value -> -value).sorted().toArray(),
            false));
  }

  /** The recurrence of Mann and Whitney, on which sample holds the greatest value. */
  private static double[] rankSumMass(int m, int n) {
    double[][] mass = new double[n + 1][m * n + 1];
    Arrays.stream(mass).forEach(row -> row[0] = 1);
    for (int i = 1; i <= m; i++) {
      for (int j = 1; j <= n; j++) {
        for (int u = i * j; u >= 0; u--) {
          mass[j][u] = ((u >= j ? i * mass[j][u - j] : 0) + j * mass[j - 1][u]) / (i + j);
        }
      }
    }
    return mass[n];
  }
}
