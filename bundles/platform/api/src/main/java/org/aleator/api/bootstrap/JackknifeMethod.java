package org.aleator.api.bootstrap;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Judges a statistic by its values when rows are left out. */
@ConsumerType
@Kind(
    name = "jackknife",
    summary = "Gives a statistic's error and bias by leaving out rows",
    byDefault = "leave-out")
public interface JackknifeMethod {
  /**
   * The error, bias and interval of each value. The problem's number of replicates is not used.
   *
   * @param block how many neighbouring rows are left out together; 1 for independent rows
   * @param level the confidence level, such as 0.95
   */
  JackknifeEstimate estimate(BootstrapProblem problem, int block, double level, Run run);

  /**
   * How much one more copy of each row would add to the statistic's first value: its linear part.
   */
  double[] influence(BootstrapProblem problem, Run run);
}
