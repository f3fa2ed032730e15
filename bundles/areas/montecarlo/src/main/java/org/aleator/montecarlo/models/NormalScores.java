package org.aleator.montecarlo.models;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The standard normal law. */
public final class NormalScores {
  private NormalScores() {}

  /** The distribution function. */
  public static double cdf(double z) {
    return Erfc.value(-z / Math.sqrt(2)) / 2;
  }

  /** Its inverse. */
  public static double quantile(double p) {
    return -Math.sqrt(2) * InverseErfc.value(2 * p);
  }
}
