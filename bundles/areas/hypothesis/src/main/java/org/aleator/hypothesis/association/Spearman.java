package org.aleator.hypothesis.association;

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
 * The correlation of ranks. Its statistic is S, the sum of their squared differences. As in R, the
 * p-value is exact up to 9 pairs, an Edgeworth series up to 1290, and from the t law beyond that or
 * with ties.
 */
@Component
@Algorithm(
    name = "spearman",
    summary = "The correlation of the ranks",
    literature = "Best and Roberts (1975)")
public final class Spearman implements CorrelationTest {
  private static final int MOST_EXACT = 9;
  private static final int MOST_BY_SERIES = 1290;

  @Override
  public TestResult test(Samples samples, TestSettings settings, Run run) {
    return Pairs.test(
        samples,
        "rank correlation",
        settings,
        (pairs, hypothesis) -> {
          Ranks a = Ranks.of(pairs.x());
          Ranks b = Ranks.of(pairs.y());
          double[] found = Pairs.correlation(a.values(), b.values());
          int n = samples.size();
          double mean = (n - 1.0) * n * (n + 1) / 6;
          double s = mean * (1 - found[0]);
          boolean ties = a.hasTies() || b.hasTies();
          TestResult result;
          if (ties || n > MOST_BY_SERIES) {
            if (n <= MOST_BY_SERIES) {
              run.warn(Pairs.TIES);
            }
            double t = found[0] * Math.sqrt((n - 2) / found[1]);
            result =
                TestResult.of(
                    hypothesis,
                    settings,
                    s,
                    NullLaws.pValue(t, NullLaws.student(n - 2, run), settings),
                    "t approximation");
          } else if (n <= MOST_EXACT) {
            double[] mass = mass(n);
            result =
                TestResult.of(
                    hypothesis,
                    settings,
                    Math.rint(s),
                    NullLaws.exact(mass, mass.length - 1 - (int) Math.rint(s), settings),
                    "exact");
          } else {
            double whole = Math.rint(s);
            double p =
                settings.pValue(
                    atLeast(whole, mean, n, run), atLeast(2 * mean - whole, mean, n, run));
            if (p < 1e-4) {
              run.warn(
                  "The series for this p-value is good to about four decimals, so read it only as below 0.0001.");
            }
            result = TestResult.of(hypothesis, settings, whole, p, "Edgeworth series");
          }
          return result.with(TestResult.Effect.of("rho", found[0]));
        });
  }

  /**
   * The law of S, which is symmetric, from the ways in which each set of ranks can fill the first
   * places.
   */
  private static double[] mass(int n) {
    double[][] ways = new double[1 << n][(n * n * n - n) / 3 + 1];
    ways[0][0] = 1;
    for (int used = 0; used < ways.length - 1; used++) {
      int place = Integer.bitCount(used);
      for (int rank = 0; rank < n; rank++) {
        int square = (rank - place) * (rank - place);
        for (int s = square; (used >> rank & 1) == 0 && s < ways[0].length; s++) {
          ways[used | 1 << rank][s] += ways[used][s - square] / (n - place);
        }
      }
    }
    return ways[ways.length - 1];
  }

  /**
   * The chance that S is at least this even number: the series of David, Kendall and Stuart (1951).
   */
  private static double atLeast(double s, double mean, int n, Run run) {
    double b = 1.0 / n;
    double x = ((s - 1) / mean - 1) * Math.sqrt(n - 1);
    double y = x * x;
    double series =
        0.2274
            + b * (0.2531 + 0.1745 * b)
            + y
                * (-0.0758
                    + b * (0.1033 + 0.3932 * b)
                    - y
                        * b
                        * (0.0879
                            + 0.0151 * b
                            - y * (0.0072 - 0.0831 * b + y * b * (0.0131 - 0.00046 * y))));
    return Math.max(
        0, Math.min(1, NullLaws.normal(run).survival(x) + x * b * series * Math.exp(-y / 2)));
  }
}
