package org.aleator.integrate.kronrod;

import java.util.Arrays;

/**
 * Finds jumps and kinks among a survey's values. A cut at each keeps a plateau or a bump that is
 * too blunt to count as a peak from falling between the nodes of a panel.
 */
final class Corners {
  private static final int MOST = 64;

  /** A corner bends so many times more than the points two and three places away on one side. */
  private static final double SHARP = 8;

  private Corners() {}

  /** The points at which y bends sharply, by enough to move more than this area. */
  static double[] among(double[] x, double[] y, double negligible) {
    double[] bends = new double[x.length];
    for (int i = 1; i < x.length - 1; i++) {
      bends[i] = Math.abs(y[i + 1] - 2 * y[i] + y[i - 1]);
    }
    double[] corners = new double[MOST];
    int count = 0;
    for (int i = 4; i < x.length - 4 && count < MOST; i++) {
      double bend = bends[i];
      if (bend > bends[i - 1]
          && bend >= bends[i + 1]
          && bend
              > SHARP
                  * Math.min(
                      Math.max(bends[i - 2], bends[i - 3]), Math.max(bends[i + 2], bends[i + 3]))
          && bend > 1e-10 * Math.abs(y[i])
          && bend * Math.abs(x[i + 1] - x[i]) > negligible
          && Math.abs((x[i + 1] - x[i]) / (x[i] - x[i - 1]) - 1) < 0.1) {
        corners[count++] = x[i];
      }
    }
    return Arrays.copyOf(corners, count);
  }
}
