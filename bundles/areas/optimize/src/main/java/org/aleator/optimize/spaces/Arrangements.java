package org.aleator.optimize.spaces;

import org.aleator.api.InputException;

/** Values in the order of a permutation. */
public final class Arrangements {
  private Arrangements() {}

  /** The items in this order, which counts from 1. */
  public static double[] of(double[] items, double[] order) {
    double[] arranged = new double[order.length];
    for (int i = 0; i < order.length; i++) {
      if (order[i] < 1) {
        throw new InputException("--items goes with --space permutation.");
      }
      arranged[i] = items[(int) order[i] - 1];
    }
    return arranged;
  }
}
