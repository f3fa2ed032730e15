package org.aleator.integrate.kronrod;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.aleator.integrate.line.Integrand;

/** Finds the peaks among a survey's values that panels might step over, and cuts round them. */
final class Peaks {
  private static final int MOST = 12;
  private static final int FLANK = 12;

  /** A summit is reached when so many tries in a row come within a thousandth of its height. */
  private static final int LEVEL = 3;

  private Peaks() {}

  /** The places of the values that stand far above those two places away; the sharpest, if many. */
  static List<Integer> among(double[] y) {
    List<Integer> peaks = new ArrayList<>();
    for (int i = 1; i < y.length; i++) {
      double height = Math.abs(y[i]);
      if (height > 1.5 * size(y, i - 2)
          && height > 1.5 * size(y, i + 2)
          && height >= size(y, i - 1)
          && height > size(y, i + 1)
          && Double.isFinite(height)) {
        peaks.add(i);
      }
    }
    if (peaks.size() <= MOST) {
      return peaks;
    }
    peaks.sort(Comparator.comparingDouble(i -> (size(y, i - 2) + size(y, i + 2)) / Math.abs(y[i])));
    return peaks.subList(0, MOST);
  }

  private static double size(double[] y, int i) {
    return i < 0 || i >= y.length ? 0 : Math.abs(y[i]);
  }

  /** Cuts on each side of a summit, from four spans away inward, until half its height is met. */
  static void cutFlanks(Integrand f, double top, double span, DoubleConsumer cuts) {
    double half = Math.abs(f.at(top)) / 2;
    for (int side = -1; side <= 1; side += 2) {
      double[] flank = new double[FLANK];
      int count = 0;
      for (double offset = side * 4 * span;
          count < FLANK && !(Math.abs(f.at(top + offset)) >= half);
          offset /= 4) {
        flank[count++] = top + offset;
      }
      // A flank that never levels off belongs to a singularity, which is better left in one piece.
      for (int i = 0; i < count && count < FLANK; i++) {
        cuts.accept(flank[i]);
      }
    }
  }

  /**
   * Where the integrand is largest in size between two points, by golden sections from one inside
   * that is above both. A singular point, which never levels off, is found to the last bit.
   */
  static double summit(Integrand f, double from, double inside, double to) {
    double low = from;
    double high = to;
    double best = inside;
    double height = Math.abs(f.at(best));
    int level = 0;
    for (int i = 0; i < 200 && level < LEVEL && Double.isFinite(height); i++) {
      double far = high - best > best - low ? high : low;
      double next = best + 0.381966 * (far - best);
      next = next == best ? Math.nextAfter(best, far) : next;
      if (next == far) {
        break;
      }
      double value = Math.abs(f.at(next));
      level = Math.abs(value - height) < 1e-3 * height ? level + 1 : 0;
      boolean higher = !(value <= height);
      if (higher == (next > best)) {
        low = higher ? best : next;
      } else {
        high = higher ? best : next;
      }
      best = higher ? next : best;
      height = higher ? value : height;
    }
    return best;
  }
}
