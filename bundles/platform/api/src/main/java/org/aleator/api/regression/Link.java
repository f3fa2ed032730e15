package org.aleator.api.regression;

import org.aleator.api.Kind;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Joins the mean of a response to the linear predictor eta. A fit keeps its link, and a saved fit
 * keeps the link's name and options.
 */
@ConsumerType
@Kind(name = "link", summary = "Joins a mean to a linear predictor", byDefault = "identity")
public interface Link {
  /** The eta of a mean. */
  double link(double mu);

  /**
   * The mean of an eta; NaN if it has none. It stays just inside its range, so that no weight is 0
   * or infinite.
   */
  double mean(double eta);

  /** The derivative of the mean with respect to eta. It is given the mean as well. */
  double slope(double eta, double mu);

  /** Replaces the values of eta from one place up to another by their means. */
  default void means(double[] values, int from, int to) {
    for (int i = from; i < to; i++) {
      values[i] = mean(values[i]);
    }
  }

  /**
   * The mean at the end of an interval about eta. A link with a pole or an edge between the two
   * gives its limit there.
   */
  default double meanTowards(double eta, double end) {
    return mean(end);
  }
}
