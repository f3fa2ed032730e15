package org.aleator.regression.penalized;

import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;

/**
 * Shows that most pulls of a wide problem are small without reading their columns. If the residuals
 * are a times earlier ones plus e, a column's pull is a times its earlier pull, give or take its
 * length times that of e. Unlike a strong rule this is never wrong, so no check need follow.
 */
final class SafeScreening {
  /** So many columns pay for keeping one vector of residuals. */
  static final int COLUMNS_FOR_EACH = 16;

  private static final int MOST_KEPT = 512;

  private final QuadraticLoss.OfResiduals loss;

  /**
   * The latest residuals, in a ring; for each, its sum of squares, the size of a, and the length of
   * e over root n.
   */
  private final double[][] kept;

  private final double[] squares;
  private final double[] multiples;
  private final double[] remainders;

  /**
   * For each column, the size of its pull when it was last read, and the residuals' number then.
   */
  private final double[] pulls;

  private final int[] readAt;
  private int now;

  SafeScreening(QuadraticLoss.OfResiduals loss) {
    this.loss = loss;
    int p = loss.columns().length;
    // A power of two, so that a place in the ring takes no division.
    kept = new double[Integer.highestOneBit(Math.min(MOST_KEPT, p / COLUMNS_FOR_EACH))][];
    squares = new double[kept.length];
    multiples = new double[kept.length];
    remainders = new double[kept.length];
    pulls = DesignColumns.filled(p, Double.POSITIVE_INFINITY);
    readAt = new int[p];
  }

  /** Takes note of the residuals as they now are. */
  void update() {
    double[] r = loss.residuals();
    kept[++now & (kept.length - 1)] = r.clone();
    double total = Vectors.dot(r, r);
    squares[now & (kept.length - 1)] = total;
    for (int t = Math.max(1, now - kept.length + 1); t <= now; t++) {
      int place = t & (kept.length - 1);
      double product = Vectors.dot(r, kept[place]);
      double a = product / squares[place];
      multiples[place] = Math.abs(a);
      // The margin covers what the difference loses to rounding.
      remainders[place] = Math.sqrt((total * (1 + 1e-12) - a * product) / r.length);
    }
  }

  /**
   * Whether the size of a pull is at most the limit, given a bound on its column's curvature.
   * Threads may ask about different columns at once.
   */
  boolean isWithin(int j, double curvature, double limit) {
    int place = readAt[j] & (kept.length - 1);
    if (now - readAt[j] < kept.length
        && multiples[place] * pulls[j] + Math.sqrt(curvature) * remainders[place] <= limit) {
      return true;
    }
    pulls[j] = Math.abs(loss.pull(j));
    readAt[j] = now;
    return pulls[j] <= limit;
  }
}
