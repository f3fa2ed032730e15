package org.aleator.api.bootstrap;

import org.aleator.api.Run;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;

/**
 * The outcome of a resampling test. A number that is undefined is NaN.
 *
 * @param statistic the statistic of the data
 * @param pValue the p-value, which counts the data as one more replicate
 * @param pValueSe its Monte Carlo error
 * @param alternative the side
 * @param rows the rows of the data
 * @param replicates the values simulated
 * @param values those that are finite, in rising order; only read it
 * @param verdict whether the p-value is valid
 */
public record Significance(
    double statistic,
    double pValue,
    double pValueSe,
    SignificanceProblem.Alternative alternative,
    int rows,
    int replicates,
    @Detail double[] values,
    Verdict verdict)
    implements Outcome {
  /** From the statistic of the data and its replicates under the hypothesis. */
  public static Significance of(
      Replicates simulated, SignificanceProblem.Alternative side, Run run) {
    int count = simulated.sorted().length;
    double observed = simulated.estimate();
    double rounding = Math.max(1e-9 * simulated.se(), 4 * Math.ulp(observed));
    double less = (1 + count * simulated.cdf(observed + rounding)) / (count + 1);
    double greater = (1 + count * (1 - simulated.cdf(observed - rounding))) / (count + 1);
    double tail =
        switch (side) {
          case LESS -> less;
          case GREATER -> greater;
          case TWO_SIDED -> Math.min(0.5, Math.min(less, greater));
        };
    int sides = side == SignificanceProblem.Alternative.TWO_SIDED ? 2 : 1;
    boolean valid = simulated.verdict().isOk();
    if (valid && tail * (count + 1) < 1.5) {
      run.warn(
          "No resample is as extreme as the data, so the p-value is only an upper bound. Raise --replicates to lower it.");
    }
    return new Significance(
        observed,
        valid ? sides * tail : Double.NaN,
        valid ? sides * Math.sqrt(tail * (1 - tail) / count) : Double.NaN,
        side,
        simulated.problem().data().rowCount(),
        simulated.problem().replicates(),
        simulated.sorted(),
        simulated.verdict());
  }
}
