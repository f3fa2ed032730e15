package org.aleator.api.bootstrap;

import java.util.List;
import org.aleator.api.result.Interval;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;

/**
 * What the jackknife says of a statistic. A number that is undefined is NaN.
 *
 * @param terms each value of the statistic
 * @param level the confidence level of the intervals
 * @param rows the rows of the data
 * @param verdict whether the errors are valid
 */
public record JackknifeEstimate(List<Term> terms, double level, int rows, Verdict verdict)
    implements Outcome {
  /**
   * One value of the statistic.
   *
   * @param name its name, or "statistic" if it has none
   * @param estimate its value on the data
   * @param se its standard error
   * @param bias Quenouille's estimate of its bias
   * @param interval Student's interval about the estimate
   * @param values its value without each row or block; only read it
   */
  public record Term(
      String name, double estimate, double se, double bias, Interval interval, double[] values) {
    /** The estimate less its bias. */
    public double corrected() {
      return estimate - bias;
    }
  }
}
