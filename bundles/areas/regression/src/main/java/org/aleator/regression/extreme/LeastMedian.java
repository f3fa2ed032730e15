package org.aleator.regression.extreme;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.QrMethod;
import org.aleator.api.regression.Estimate;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.api.result.Verdict;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.linear.FullRankFit;
import org.aleator.regression.linear.TriangularFactors;

/**
 * Least median of squares (Rousseeuw, 1984): the best of the exact fits to p rows, each with its
 * best intercept.
 */
public final class LeastMedian {
  private LeastMedian() {}

  /** Tries every set of p rows if there are at most so many, and else so many at random. */
  public static Estimate fit(RegressionProblem problem, boolean intercept, int samples, Run run) {
    int n = problem.rows();
    int p = problem.columns().length;
    double subsets =
        Math.rint(
            IntStream.range(0, p).mapToDouble(k -> (n - k) / (k + 1.0)).reduce(1, (a, b) -> a * b));
    int trials = (int) Math.min(subsets, samples);
    int[] rows = IntStream.range(0, p).toArray();
    double[] best = DesignColumns.filled(p, Double.NaN);
    double least = Double.POSITIVE_INFINITY;
    for (int trial = 0; trial < trials; trial++) {
      run.checkpoint();
      if (subsets > samples) {
        rows = IntStream.generate(() -> run.stream().index(n)).distinct().limit(p).toArray();
      } else if (trial > 0) {
        advance(rows, n);
      }
      Matrix triangle =
          TriangularFactors.of(
              RegressionProblem.of(
                  DesignColumns.pick(problem.columns(), rows),
                  DesignColumns.pick(problem.response(), rows)),
              run.use(QrMethod.class),
              run);
      if (FullRankFit.firstDependent(triangle, 1e-10) >= 0) {
        continue;
      }
      double[] b = TriangularFactors.solve(triangle);
      if (intercept) {
        b[0] += middleOfShortestHalf(DesignColumns.residuals(problem, b, run));
      }
      double value = objective(DesignColumns.residuals(problem, b, run));
      if (value < least) {
        least = value;
        best = b;
      }
    }
    if (subsets > samples) {
      run.warn(
          "The fit is the best of "
              + samples
              + " random sets of rows, so a better one may exist. Raise --samples to try more.");
    }
    return new Estimate(
        best,
        trials,
        Double.isFinite(least)
            ? Verdict.OK
            : Verdict.failed("Every set of rows that was tried is singular. Raise --samples."));
  }

  /** The low median of the squares. */
  public static double objective(double[] residuals) {
    return Arrays.stream(residuals).map(r -> r * r).sorted().toArray()[(residuals.length - 1) / 2];
  }

  private static double middleOfShortestHalf(double[] r) {
    Arrays.sort(r);
    int reach = (r.length - 1) / 2;
    int best = 0;
    for (int i = 1; i + reach < r.length; i++) {
      best = r[i + reach] - r[i] < r[best + reach] - r[best] ? i : best;
    }
    return (r[best] + r[best + reach]) / 2;
  }

  private static void advance(int[] rows, int n) {
    int k = rows.length - 1;
    while (rows[k] == n - rows.length + k) {
      k--;
    }
    rows[k]++;
    for (int j = k + 1; j < rows.length; j++) {
      rows[j] = rows[j - 1] + 1;
    }
  }
}
