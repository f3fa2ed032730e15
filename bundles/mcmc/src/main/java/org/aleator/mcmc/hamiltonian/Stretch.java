package org.aleator.mcmc.hamiltonian;

import org.aleator.kernels.Elementary;

/**
 * What is kept of a part of a trajectory: the momenta at its ends, their sum along it, and one
 * point drawn from it.
 */
final class Stretch {
  private final double[] sum;
  private double[] first;
  private double[] last;
  private Phase chosen;
  private double logWeight;

  Stretch(int n) {
    sum = new double[n];
    first = new double[n];
    last = new double[n];
    chosen = new Phase(n);
  }

  Phase chosen() {
    return chosen;
  }

  /** Becomes one point. */
  void begin(Phase point, double itsLogWeight) {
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
  boolean extend(Stretch next, double uniform, boolean favourNext) {
    double both =
        Math.max(logWeight, next.logWeight)
            + Elementary.log(1 + Elementary.exp(-Math.abs(logWeight - next.logWeight)));
    if (uniform < Elementary.exp(next.logWeight - (favourNext ? logWeight : both))) {
      Phase old = chosen;
      chosen = next.chosen;
      next.chosen = old;
    }
    logWeight = both;
    boolean onward =
        isOnward(first, next.last, sum, next.sum)
            && isOnward(first, next.first, sum, next.first)
            && isOnward(last, next.last, last, next.sum);
    for (int i = 0; i < sum.length; i++) {
      sum[i] += next.sum[i];
    }
    double[] old = last;
    last = next.last;
    next.last = old;
    return onward;
  }

  /** Whether the momenta at both ends point along a + b. */
  private static boolean isOnward(double[] start, double[] end, double[] a, double[] b) {
    double atStart = 0;
    double atEnd = 0;
    for (int i = 0; i < a.length; i++) {
      atStart += start[i] * (a[i] + b[i]);
      atEnd += end[i] * (a[i] + b[i]);
    }
    return atStart > 0 && atEnd > 0;
  }
}
