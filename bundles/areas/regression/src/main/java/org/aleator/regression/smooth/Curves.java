package org.aleator.regression.smooth;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.regression.Curve;
import org.aleator.api.regression.Smoother;
import org.aleator.regression.design.DesignColumns;

/** Makes curves of fitted values. */
final class Curves {
  private Curves() {}

  /** Refuses what a smoother cannot take, and returns the distinct x. */
  static double[] distinct(double[] x) {
    if (x.length < 2
        || !(x[0] < x[x.length - 1])
        || !IntStream.range(1, x.length).allMatch(i -> x[i - 1] <= x[i])) {
      throw new InputException(
          "A smoother needs x in rising order, with at least two different values.");
    }
    return IntStream.range(0, x.length)
        .filter(i -> i == 0 || x[i] > x[i - 1])
        .mapToDouble(i -> x[i])
        .toArray();
  }

  /** The broken line through the mean fit at each distinct x. */
  static Curve joining(double[] x, double[] fitted) {
    double[] knots = distinct(x);
    double[] means = new double[knots.length];
    int count = 0;
    for (int i = 0, k = 0; i < x.length; i++) {
      if (x[i] > knots[k]) {
        k++;
        count = 0;
      }
      count++;
      means[k] += (fitted[i] - means[k]) / count;
    }
    return new Curve(knots, means, new double[0]);
  }

  /** The cubic through the points, with the slopes of the parabolas through each three. */
  static Curve through(double[] knots, double[] values) {
    if (knots.length < 3) {
      return new Curve(knots, values, new double[0]);
    }
    return new Curve(
        knots,
        values,
        DesignColumns.tabulate(
            knots.length,
            i -> {
              int m = Math.max(1, Math.min(knots.length - 2, i));
              double left = (values[m] - values[m - 1]) / (knots[m] - knots[m - 1]);
              double right = (values[m + 1] - values[m]) / (knots[m + 1] - knots[m]);
              return left
                  + (right - left)
                      * (2 * knots[i] - knots[m - 1] - knots[m])
                      / (knots[m + 1] - knots[m - 1]);
            }));
  }

  static Smoother.Smooth sampled(Curve curve, double[] x) {
    return new Smoother.Smooth(Arrays.stream(x).map(curve::at).toArray(), curve);
  }
}
