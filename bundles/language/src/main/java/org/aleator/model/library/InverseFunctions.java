package org.aleator.model.library;

import java.util.function.DoublePredicate;
import org.aleator.numerical.special.IncompleteBeta;

/** Inverses that have no formula. */
public final class InverseFunctions {
  private InverseFunctions() {}

  /** The branch of Lambert's W that lies under -1. */
  public static double lowerLambertW(double x) {
    if (!(x < 0 && x >= -Math.exp(-1))) {
      return x == 0 ? Double.NEGATIVE_INFINITY : Double.NaN;
    }
    double log = Math.log(-x);
    return -least(1, 1e3, size -> Math.log(size) - size <= log);
  }

  /** The x at which the incomplete beta function is p. */
  public static double inverseBeta(double a, double b, double p) {
    if (!(a > 0 && b > 0 && p > 0 && p < 1)) {
      return a > 0 && b > 0 && (p == 0 || p == 1) ? p : Double.NaN;
    }
    return least(
        0,
        1,
        x ->
            p < 0.5
                ? IncompleteBeta.lower(a, b, x, 1 - x) >= p
                : IncompleteBeta.lower(b, a, 1 - x, x) <= 1 - p);
  }

  /** Bisects the bits of numbers that are not negative, which takes at most 63 steps. */
  private static double least(double from, double to, DoublePredicate reached) {
    long low = Double.doubleToLongBits(from);
    long high = Double.doubleToLongBits(to);
    while (high - low > 1) {
      long middle = (low + high) >>> 1;
      if (reached.test(Double.longBitsToDouble(middle))) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return Double.longBitsToDouble(high);
  }
}
