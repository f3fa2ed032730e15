package org.aleator.regression.design;

import java.util.Arrays;

/** The B-splines of a degree on rising knots, of which the first and last are the boundary. */
public record BSplines(double[] knots, int degree) {
  /** How many there are. */
  public int size() {
    return knots.length + degree - 1;
  }

  /**
   * The first of the degree + 1 splines that are not zero at x. Beyond the boundary the end pieces
   * go on.
   */
  public int first(double x) {
    int found = Arrays.binarySearch(knots, x);
    return Math.max(0, Math.min(knots.length - 2, found >= 0 ? found : -found - 2));
  }

  /**
   * A derivative of the degree + 1 splines from the first on, by the recurrence of Cox and de Boor.
   */
  public double[] at(double x, int first, int derivative) {
    double[] b = new double[degree + 1];
    b[0] = 1;
    for (int d = 1; d <= degree; d++) {
      double carried = 0;
      boolean differentiate = d > degree - derivative;
      for (int k = 0; k < d; k++) {
        double left = knots[Math.max(0, first + k + 1 - d)];
        double right = knots[Math.min(knots.length - 1, first + k + 1)];
        double share = b[k] / (right - left);
        b[k] = carried + share * (differentiate ? -d : right - x);
        carried = share * (differentiate ? d : x - left);
      }
      b[d] = carried;
    }
    return b;
  }

  /** A derivative of all of them. */
  double[] row(double x, int derivative) {
    double[] all = new double[size()];
    System.arraycopy(at(x, first(x), derivative), 0, all, first(x), degree + 1);
    return all;
  }
}
