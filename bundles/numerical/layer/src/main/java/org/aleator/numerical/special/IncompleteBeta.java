package org.aleator.numerical.special;

import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/**
 * The regularised incomplete beta function, which is the lower tail of the beta law of shapes a and
 * b. Each method takes both x and y = 1 - x, since the caller often knows the smaller more exactly
 * than subtraction would give it. For the upper tail, swap both pairs.
 */
public final class IncompleteBeta {
  private IncompleteBeta() {}

  /** The log density. */
  public static double logDensity(double a, double b, double x, double y) {
    if (a > 2 && b > 2) {
      return Math.log(a + b - 1) + SaddlePoint.binomial(a - 1, b - 1, x, y);
    }
    return logPower(a - 1, x, y) + logPower(b - 1, y, x) - LogBeta.value(a, b);
  }

  private static double logPower(double exponent, double x, double y) {
    return exponent == 0 ? 0 : exponent * (x <= y ? Math.log(x) : Math.log1p(-y));
  }

  /** I(x; a, b). */
  public static double lower(double a, double b, double x, double y) {
    if (!(a > 0 && b > 0 && a + b < Double.POSITIVE_INFINITY && x >= 0 && y >= 0)) {
      return Double.NaN;
    }
    double gap = a * y - b * x;
    if (a + b > 1e4 && x > 0 && y > 0 && (Math.min(a, b) > 40 || Math.abs(gap) > 40)) {
      return gap >= 0 ? Math.exp(logBelowMean(a, b, x, y)) : -Math.expm1(logBelowMean(b, a, y, x));
    }
    return x <= y ? RegularizedBeta.value(x, a, b) : RegularizedBeta.complement(y, b, a);
  }

  /** log I(x; a, b). */
  public static double logLower(double a, double b, double x, double y) {
    double p = lower(a, b, x, y);
    if (p > 0.5) {
      return Math.log1p(-lower(b, a, y, x));
    }
    return p < IncompleteGamma.FAINT && x > 0 ? logBelowMean(a, b, x, y) : Math.log(p);
  }

  /**
   * DiDonato and Morris's (1992) continued fraction. The library's factor in front of it loses a
   * digit for each digit of a + b, and Loader's does not.
   */
  private static double logBelowMean(double a, double b, double x, double y) {
    double gap = a * y - b * x + 1;
    ContinuedFraction fraction = new ContinuedFraction(a * gap / (a + 1));
    for (int m = 1; m < ContinuedFraction.MOST_TERMS; m++) {
      double odd = a + 2.0 * m - 1;
      double share = m * (b - m) * x / odd;
      if (!fraction.extend(
          (a + m - 1) * (a + b + m - 1) * share * x / odd,
          m + share + (a + m) * (gap + m * (1 + y)) / (odd + 2))) {
        return SaddlePoint.binomial(a, b, x, y) + Math.log(a * b / (a + b) / fraction.value());
      }
    }
    return Double.NaN;
  }

  /** The log of the lower tail of Student's t law. */
  public static double logStudentCdf(double t, double df) {
    double log = logStudentTail(t, df);
    return t < 0 ? log : Math.log1p(-Math.exp(log));
  }

  /** Where the square of t may overflow, the tail is a pure power. */
  private static double logStudentTail(double t, double df) {
    if (Math.abs(t) > 1e100) {
      return df * (Math.log(df) / 2 - Math.log(Math.abs(t)))
          - Math.log(df)
          - LogBeta.value(df / 2, 0.5);
    }
    return logLower(df / 2, 0.5, df / (df + t * t), t * t / (df + t * t)) - Math.log(2);
  }
}
