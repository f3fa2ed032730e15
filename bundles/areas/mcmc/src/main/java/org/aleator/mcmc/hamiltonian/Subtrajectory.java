package org.aleator.mcmc.hamiltonian;

import org.aleator.kernels.Elementary;

/**
 * What is kept of a part of a trajectory: the momenta at its ends, their sum along it, and one
 * point drawn from it.
 */
final class Subtrajectory {
  private final double[] sum;
  private double[] first;
  private double[] last;
  private PhasePoint chosen;
  private double logWeight;

  Subtrajectory(int n) {
    sum = new double[n];
    first = new double[n];
    last = new double[n];
    chosen = new PhasePoint(n);
  }

  PhasePoint chosen() {
    return chosen;
  }

  /** Becomes one point. */
  void begin(PhasePoint point, double itsLogWeight) {
    System.arraycopy(point.momentum, 0, sum, 0, sum.length);
    System.arraycopy(point.momentum, 0, first, 0, sum.length);
    System.arraycopy(point.momentum, 0, last, 0, sum.length);
    chosen.copy(point);
    logWeight = itsLogWeight;
  }

  void reverse() {
    double[] other = first;
    first = last;
    last = other;
  }

  /**
   * Takes in the stretch that follows, which is left with spare arrays. False if the two together
   * turn back, or either does with the nearest point of the other.
   */
  boolean extend(Subtrajectory next, double uniform, boolean favourNext) {
    double both =
        Math.max(logWeight, next.logWeight)
            + Elementary.log(1 + Elementary.exp(-Math.abs(logWeight - next.logWeight)));
    if (uniform < Elementary.exp(next.logWeight - (favourNext ? logWeight : both))) {
      PhasePoint old = chosen;
      chosen = next.chosen;
      next.chosen = old;
    }
    logWeight = both;
    boolean onward = addSum(next);
    double[] old = last;
    last = next.last;
    next.last = old;
    return onward;
  }

  /**
   * Adds the next stretch's sum, and says whether the momenta at both ends point along the sum of
   * each of three spans: both stretches, this with the next point, and the next with the last
   * point.
   */
  private boolean addSum(Subtrajectory next) {
    double bothStart = 0;
    double bothEnd = 0;
    double leftStart = 0;
    double leftEnd = 0;
    double rightStart = 0;
    double rightEnd = 0;
    for (int i = 0; i < sum.length; i++) {
      double left = sum[i] + next.first[i];
      double right = last[i] + next.sum[i];
      double both = sum[i] + next.sum[i];
      sum[i] = both;
      bothStart += first[i] * both;
      bothEnd += next.last[i] * both;
      leftStart += first[i] * left;
      leftEnd += next.first[i] * left;
      rightStart += last[i] * right;
      rightEnd += next.last[i] * right;
    }
    return Math.min(bothStart, bothEnd) > 0
        && Math.min(leftStart, leftEnd) > 0
        && Math.min(rightStart, rightEnd) > 0;
  }
}
