package org.aleator.mcmc.tuning;

/**
 * Steers the log step size towards an acceptance rate; Hoffman and Gelman (2014), whose constants
 * these are.
 */
final class DualAveraging {
  private static final double DELAY = 10;
  private static final double DECAY = 0.75;

  /**
   * Four times theirs, since a single accept-or-reject is a noisier signal than a trajectory's
   * mean.
   */
  private static final double SHRINKAGE = 0.2;

  private final double target;
  private final double centre;
  private int count;
  private double shortfall;
  private double average;

  DualAveraging(double stepSize, double target) {
    this.target = target;
    this.centre = Math.log(stepSize);
    this.average = Math.log(stepSize);
  }

  /** The next step size to try. */
  double next(double acceptance) {
    count++;
    shortfall += (target - acceptance - shortfall) / (count + DELAY);
    double logStep = Math.min(700, centre - shortfall * Math.sqrt(count) / SHRINKAGE);
    average += (logStep - average) * Math.pow(count, -DECAY);
    return Math.exp(logStep);
  }

  /** The step size to keep. */
  double settled() {
    return Math.exp(average);
  }
}
