package org.aleator.api.bootstrap;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.result.Interval;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;

/**
 * What the bootstrap says of a statistic. A number that is undefined is NaN.
 *
 * @param terms each value of the statistic
 * @param level the confidence level of the intervals
 * @param rows the rows of the data
 * @param replicates the resamples taken
 * @param undefined the most resamples on which any one value was not finite
 * @param facts what the scheme chose, such as its block length
 * @param verdict whether the errors and intervals are valid
 */
public record BootstrapEstimate(
    List<Term> terms,
    double level,
    int rows,
    int replicates,
    int undefined,
    Map<String, Object> facts,
    Verdict verdict)
    implements Outcome {
  /**
   * One value of the statistic. The arrays are the answer's own: only read them.
   *
   * @param name its name, or "statistic" if it has none
   * @param estimate its value on the data
   * @param se its standard error
   * @param bias its bias
   * @param intervals each interval by its method's name, in the order asked for
   * @param values the replicates: sorted if the statistic has one value, and otherwise in the order
   *     of the resamples; under an exact scheme, the distinct ones, sorted
   * @param cumulative under an exact scheme, the probability of a replicate up to each value;
   *     otherwise empty
   */
  public record Term(
      String name,
      double estimate,
      double se,
      double bias,
      Map<String, Optional<Interval>> intervals,
      double[] values,
      double[] cumulative) {
    /** The estimate less its bias. */
    public double corrected() {
      return estimate - bias;
    }

    /** The first of the intervals that is defined. */
    public Optional<Interval> interval() {
      return intervals.values().stream().flatMap(Optional::stream).findFirst();
    }
  }
}
