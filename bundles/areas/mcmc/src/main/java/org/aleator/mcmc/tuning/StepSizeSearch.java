package org.aleator.mcmc.tuning;

/**
 * Steers the log step size of a gradient kernel by Robbins and Monro's recursion, with averaging.
 * The rate of rejection grows about as the square of the step, which gives the gain. Dual averaging
 * swings far more widely, and so settles on a smaller step than the rate asks for.
 */
final class StepSizeSearch {
  private static final double DELAY = 3;
  private static final double DECAY = 0.7;

  /**
   * A step size that has had fewer transitions than these to settle is not blamed for a divergence.
   */
  private static final int SETTLING = 10;

  /**
   * What each divergence leaves of the rate of rejection that is aimed at, and what all of them
   * leave.
   */
  private static final double CAUTION = 0.75;

  private static final double MOST_CAUTION = 0.25;

  private final double asked;
  private double rejection;
  private int count;
  private double average;

  StepSizeSearch(double acceptance) {
    asked = 1 - acceptance;
    rejection = asked;
  }

  /** Forgets the steps so far, which suited another metric. */
  void restart() {
    count = 0;
  }

  /** Aims higher from now on, since the law has a region that this step size cannot follow. */
  void diverged() {
    if (count >= SETTLING) {
      rejection = Math.max(CAUTION * rejection, MOST_CAUTION * asked);
    }
  }

  /** The step size to try after this one. */
  double next(double stepSize, double acceptance) {
    count++;
    double change =
        (rejection - (1 - acceptance)) / (2 * rejection) * Math.pow(count + DELAY, -DECAY);
    double logStep = Math.min(700, Math.log(stepSize) + Math.max(change, -1));
    average += (logStep - average) * 2 / (count + 1);
    return Math.exp(logStep);
  }

  /** The step size to keep: the average of those tried, in which the later weigh more. */
  double settled() {
    return Math.exp(average);
  }
}
