package org.aleator.numerical.special;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The regularised incomplete gamma functions, which are the tails of the gamma law of shape a and
 * rate 1. Commons Numbers serves in the middle. Its series need too many terms in the tails of a
 * huge shape, where a continued fraction needs few, and gives the logarithm as well.
 */
public final class IncompleteGamma {
  /** Under this, a tail has lost digits to underflow. */
  static final double FAINT = 1e-280;

  private IncompleteGamma() {}

  /** The log density. */
  public static double logDensity(double a, double x) {
    return a < 1 ? (a - 1) * Math.log(x) - x - LogGamma.value(a) : SaddlePoint.poisson(a - 1, x);
  }

  /** P(a, x). */
  public static double lower(double a, double x) {
    return tail(a, x, false);
  }

  /** Q(a, x). */
  public static double upper(double a, double x) {
    return tail(a, x, true);
  }

  /** log P(a, x). */
  public static double logLower(double a, double x) {
    return logTail(a, x, false);
  }

  /** log Q(a, x). */
  public static double logUpper(double a, double x) {
    return logTail(a, x, true);
  }

  private static double tail(double a, double x, boolean upper) {
    if (!(a > 0 && a < Double.POSITIVE_INFINITY && x >= 0)) {
      return Double.NaN;
    } else if (x == 0 || x == Double.POSITIVE_INFINITY) {
      return upper == (x == 0) ? 1 : 0;
    } else if (a > 200 && Math.abs(x - a) > 4 * Math.sqrt(a)) {
      double log = logFarTail(a, x);
      return upper == (x > a) ? Math.exp(log) : -Math.expm1(log);
    }
    return upper ? RegularizedGamma.Q.value(a, x) : RegularizedGamma.P.value(a, x);
  }

  private static double logTail(double a, double x, boolean upper) {
    double p = tail(a, x, upper);
    if (p > 0.5) {
      return Math.log1p(-tail(a, x, !upper));
    }
    return p < FAINT && x > 0 && x < Double.POSITIVE_INFINITY ? logFarTail(a, x) : Math.log(p);
  }

  /** The tail on the side of x that is away from the mean. */
  private static double logFarTail(double a, double x) {
    return SaddlePoint.poisson(a, x) + Math.log(a) - Math.log(x > a ? above(a, x) : below(a, x));
  }

  /** Legendre's fraction. */
  private static double above(double a, double x) {
    ContinuedFraction fraction = new ContinuedFraction(x - a + 1);
    for (int m = 1; m < ContinuedFraction.MOST_TERMS; m++) {
      if (!fraction.extend(m * (a - m), x - a + 2.0 * m + 1)) {
        return fraction.value();
      }
    }
    return Double.NaN;
  }

  /** The limit of the incomplete beta function's fraction as its second shape grows. */
  private static double below(double a, double x) {
    double gap = a - x + 1;
    ContinuedFraction fraction = new ContinuedFraction(a / (a + 1) * gap);
    for (int m = 1; m < ContinuedFraction.MOST_TERMS; m++) {
      double odd = a + 2.0 * m - 1;
      double share = m * x / odd;
      if (!fraction.extend(
          (a + m - 1) / odd * x * share, m + share + (a + m) / (odd + 2) * (gap + 2.0 * m))) {
        return fraction.value();
      }
    }
    return Double.NaN;
  }
}
