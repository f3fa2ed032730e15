package org.aleator.api.regression;

import java.util.Arrays;

/**
 * A smooth fit: cubic between its knots, and straight beyond them.
 *
 * @param knots at least two, rising
 * @param values the value at each knot
 * @param slopes the slope at each knot; with none, the curve is a broken line
 */
public record Curve(double[] knots, double[] values, double[] slopes) {
  /** The value at a point. */
  public double at(double x) {
    int found = Arrays.binarySearch(knots, x);
    if (found >= 0) {
      return values[found];
    }
    int i = Math.max(0, Math.min(knots.length - 2, -found - 2));
    double width = knots[i + 1] - knots[i];
    double t = (x - knots[i]) / width;
    double rise = values[i + 1] - values[i];
    if (slopes.length == 0) {
      return values[i] + t * rise;
    }
    if (t < 0 || t > 1) {
      int end = t < 0 ? i : i + 1;
      return values[end] + slopes[end] * (x - knots[end]);
    }
    return values[i]
        + t * rise
        + t * (1 - t) * ((1 - t) * (slopes[i] * width - rise) - t * (slopes[i + 1] * width - rise));
  }
}
