package org.aleator.mcmc.diagnostics;

import org.aleator.kernels.Order;

/** Values in rising order, and the position that each had. */
record Ranking(double[] sorted, int[] order) {
  static Ranking of(double[] x) {
    int[] order = Order.of(x);
    double[] sorted = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      sorted[i] = x[order[i]];
    }
    return new Ranking(sorted, order);
  }

  int size() {
    return order.length;
  }

  /** That of the distances from a centre, by merging the two sides from the ends inwards. */
  Ranking folded(double centre) {
    Ranking folded = new Ranking(new double[size()], new int[size()]);
    int low = 0;
    int high = size() - 1;
    for (int i = high; i >= 0; i--) {
      int taken = centre - sorted[low] > sorted[high] - centre ? low++ : high--;
      folded.sorted[i] = Math.abs(sorted[taken] - centre);
      folded.order[i] = order[taken];
    }
    return folded;
  }
}
