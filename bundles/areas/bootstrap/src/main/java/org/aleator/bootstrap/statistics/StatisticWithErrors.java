package org.aleator.bootstrap.statistics;

import org.aleator.api.Run;
import org.aleator.api.data.Table;

/** A statistic that brings its own standard errors. */
public interface StatisticWithErrors {
  /** Whether it has one for every value. */
  boolean hasErrors();

  /** Its values, followed by their standard errors. */
  double[] valuesAndErrors(Table table, Run run);
}
