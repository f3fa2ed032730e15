package org.aleator.bootstrap.intervals;

import org.aleator.api.Run;
import org.aleator.api.bootstrap.Replicates;
import org.aleator.api.result.Interval;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/** What the intervals share. */
final class ReplicateQuantiles {
  private ReplicateQuantiles() {}

  /**
   * The replicates' quantiles at two probabilities, with a warning if one rests on the most extreme
   * replicates.
   */
  static Interval between(
      String method, Replicates replicates, double lower, double upper, Run run) {
    if (!replicates.isExact()
        && Math.min(lower, 1 - upper) * (replicates.sorted().length - 1) < 1) {
      run.warn(
          "An end of the "
              + method
              + " interval rests on the most extreme replicate, so the interval may be too short. Raise --replicates.");
    }
    return new Interval(replicates.quantile(lower), replicates.quantile(upper));
  }

  static double normalCdf(double z) {
    return Erfc.value(-z / Math.sqrt(2)) / 2;
  }

  static double normalQuantile(double p) {
    return -Math.sqrt(2) * InverseErfc.value(2 * p);
  }
}
