package org.aleator.survival.curves;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.regression.Factor;
import org.aleator.api.survival.SurvivalCurves;
import org.aleator.api.variates.Family;
import org.aleator.survival.times.Pivots;
import org.aleator.survival.times.RiskSets;

/**
 * Each group's events against those that it would have if, at each time, all at risk were alike
 * (Mantel, 1966).
 */
record LogRankTest(double[] observed, double[] expected, Optional<SurvivalCurves.LogRank> result) {
  private static final int MOST_GROUPS = 200;

  static LogRankTest of(double[] time, boolean[] event, Factor groups, Run run) {
    int k = groups.levels().size();
    if (k > MOST_GROUPS) {
      throw new InputException(
          "There would be "
              + k
              + " curves, and the limit is "
              + MOST_GROUPS
              + ". For a number such as age, use survival:cox.");
    }
    RiskSets pooled = RiskSets.of(time, event, new Factor(List.of("all"), new int[time.length]));
    double[] atRisk = new double[k];
    double[] observed = new double[k];
    double[] expected = new double[k];
    double[] variance = new double[k * k];
    for (int t = pooled.times().length - 1; t >= 0; t--) {
      run.checkpoint();
      for (int at = pooled.starts()[t]; at < pooled.starts()[t + 1]; at++) {
        int g = groups.codes()[pooled.order()[at]];
        atRisk[g]++;
        observed[g] += pooled.died()[at] ? 1 : 0;
      }
      double n = pooled.atRisk(0, t);
      int d = pooled.deaths()[t];
      double factor = n > 1 ? d * (n - d) / (n * n * (n - 1)) : 0;
      for (int g = 0; d > 0 && g < k; g++) {
        expected[g] += d * atRisk[g] / n;
        for (int h = 0; h < k; h++) {
          variance[g * k + h] += factor * atRisk[g] * ((g == h ? n : 0) - atRisk[h]);
        }
      }
    }
    if (k == 1) {
      return new LogRankTest(observed, expected, Optional.empty());
    }
    Matrix v = Matrix.wrap(k, k, variance);
    // The differences sum to zero, so one group that has any variance is left out.
    int[] varying = IntStream.range(0, k).filter(g -> v.get(g, g) > 0).toArray();
    if (varying.length < 2) {
      run.warn("No event happens while two groups are at risk, so there is no log-rank test.");
      return new LogRankTest(observed, expected, Optional.empty());
    }
    if (Arrays.stream(expected).anyMatch(count -> count < 5)) {
      run.warn(
          "A group expects fewer than 5 events, so the log-rank test's chi-square approximation is rough.");
    }
    int df = varying.length - 1;
    double statistic =
        Pivots.quadraticForm(
            v,
            IntStream.range(0, k).mapToDouble(g -> observed[g] - expected[g]).toArray(),
            Arrays.copyOf(varying, df),
            run);
    return new LogRankTest(
        observed,
        expected,
        Optional.of(
            new SurvivalCurves.LogRank(
                "The " + k + " groups have the same survival curve.",
                statistic,
                df,
                run.use(Family.class, "chi_square").of(df).survival(statistic))));
  }
}
