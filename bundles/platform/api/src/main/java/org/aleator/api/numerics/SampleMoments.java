package org.aleator.api.numerics;

/**
 * The moments of a sample. What is undefined is NaN.
 *
 * @param variance with divisor count - 1; a poor method may make it negative
 * @param sd its root, which may be finite where the variance is not
 * @param skewness m3 / m2^1.5, for the central moments with divisor count
 * @param kurtosis m4 / m2², which is 3 for a normal law
 */
public record SampleMoments(
    int count, double mean, double variance, double sd, double skewness, double kurtosis) {
  /**
   * The condition number of the variance, by Chan and Lewis (1979): the data's length over that of
   * their deviations.
   */
  public double condition() {
    return Math.hypot(1, mean / sd * Math.sqrt(count / (count - 1.0)));
  }
}
