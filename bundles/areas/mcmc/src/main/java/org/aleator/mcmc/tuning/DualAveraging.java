package org.aleator.mcmc.tuning;

/**
 * Steers the log step size towards an acceptance rate; Hoffman and Gelman (2014), whose constants
 * these are.
 */
final class DualAveraging {
  private static final double DELAY = 10;
  private static final double DECAY = 0.75;

  private final double target;
  private final double centre;
  private final double shrinkage;
  private int count;
  private double shortfall;
  private double average;

  /**
   * A single accept-or-reject is a noisier signal than a trajectory's mean, and is followed more
   * gently.
   */
  DualAveraging(double stepSize, double target, boolean gentle) {
    this.target = target;
    this.centre = Math.log(gentle ? stepSize : 10 * stepSize);
    this.shrinkage = gentle ? 0.2 : 0.05;
    this.average = Math.log(stepSize);
  }

  /** The next step size to try. */
  double next(double acceptance) {
    count++;
    shortfall += (target - acceptance - shortfall) / (count + DELAY);
    double logStep = Math.min(700, centre - shortfall * Math.sqrt(count) / shrinkage);
    average += (logStep - average) * Math.pow(count, -DECAY);
    return Math.exp(logStep);
  }

  /** The step size to keep. */
  double settled() {
    return Math.exp(average);
  }
}
