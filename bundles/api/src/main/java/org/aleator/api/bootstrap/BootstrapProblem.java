package org.aleator.api.bootstrap;

import org.aleator.api.InputException;
import org.aleator.api.data.Statistic;
import org.aleator.api.data.Table;

/**
 * A statistic of a table, whose sampling distribution is wanted.
 *
 * @param data the table, with no missing cell that the statistic reads
 * @param statistic the statistic
 * @param replicates how many resamples to take
 */
public record BootstrapProblem(Table data, Statistic statistic, int replicates) {
  /** The most replicates. */
  public static final int MAX_REPLICATES = 100_000_000;

  /** Checks the sizes. */
  public BootstrapProblem {
    if (data.rowCount() < 2) {
      throw new InputException(
          "The bootstrap needs at least 2 rows, and the data has " + data.rowCount() + ".");
    }
    if (replicates < 2 || replicates > MAX_REPLICATES) {
      throw new InputException(
          "The number of replicates must be from 2 to "
              + MAX_REPLICATES
              + ", not "
              + replicates
              + ".");
    }
  }
}
