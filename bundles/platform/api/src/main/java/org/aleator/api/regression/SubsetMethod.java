package org.aleator.api.regression;

import java.util.List;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Looks for the columns that fit best. */
@ConsumerType
@Kind(name = "subset", summary = "Selects the columns of a linear model", byDefault = "exhaustive")
public interface SubsetMethod {
  /**
   * The best subsets found, by rising size. There is no intercept: centre the data first.
   *
   * @param rows the number of observations, which the columns may have been compressed from
   */
  List<Subset> select(double[][] columns, double[] response, int rows, Run run);

  /** The positions of some columns, rising, and the residual sum of squares that they leave. */
  record Subset(int[] columns, double rss) {}
}
