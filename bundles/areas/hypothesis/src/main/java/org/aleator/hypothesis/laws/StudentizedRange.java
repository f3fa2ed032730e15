package org.aleator.hypothesis.laws;

import java.util.HashMap;
import java.util.Map;
import org.aleator.api.Run;
import org.aleator.api.variates.Distribution;

/**
 * The law of the range of k standard normal values over an independent estimate of their scale.
 *
 * <p>Both of its integrals are over the whole line, of smooth functions that vanish quickly, for
 * which the trapezoidal rule converges geometrically. The outer one is on a fixed grid of the log
 * of the range, so that all of an analysis's pairs share the inner ones. For one thread.
 */
public final class StudentizedRange {
  private static final double INNER_STEP = 0.125;

  private final int k;
  private final double df;
  private final double step;
  private final Distribution normal;
  private final Map<Long, Double> ranges = new HashMap<>();

  /** For so many means, and a scale with these degrees of freedom. */
  public StudentizedRange(int k, double df, Run run) {
    this.k = k;
    this.df = df;
    step = Math.min(0.04, 0.4 / Math.sqrt(df));
    normal = NullLaws.normal(run);
  }

  /** The upper tail. */
  public double survival(double q) {
    if (q <= 0) {
      return 1;
    }
    double centre = Math.log(q);
    // A far tail comes from small scales, so the sum reaches down to where the range is ordinary.
    double from =
        Math.max(Math.min(centre, 0) - 40 / df - 1, centre - 750 / df - 28 / Math.sqrt(df));
    double to = centre + 7 / Math.sqrt(df);
    double tail = 0;
    double total = 0;
    for (long node = (long) Math.floor(from / step); node * step < to; node++) {
      double logScale = node * step - centre;
      double weight = Math.exp(df * (logScale - Math.expm1(2 * logScale) / 2));
      total += weight;
      tail += weight * ranges.computeIfAbsent(node, at -> rangeSurvival(Math.exp(at * step)));
    }
    return Math.min(1, tail / total);
  }

  /** The chance that, the greatest value being z, some other lies below z - w. */
  private double rangeSurvival(double w) {
    double sum = 0;
    for (int i = 0; w < 60 && i * INNER_STEP < 18 + w / 2; i++) {
      double z = i * INNER_STEP - 9;
      double below = normal.cdf(z);
      sum -=
          Math.exp(normal.logDensity(z))
              * Math.pow(below, k - 1)
              * Math.expm1((k - 1) * Math.log1p(-Math.min(1, normal.cdf(z - w) / below)));
    }
    return k * sum * INNER_STEP;
  }

  /** The point with this much above it, by bisection on its log. */
  public double upperQuantile(double p) {
    double low = 1e-9;
    double high = 1e12;
    for (int i = 0; i < 48; i++) {
      double middle = Math.sqrt(low * high);
      if (survival(middle) > p) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }
}
