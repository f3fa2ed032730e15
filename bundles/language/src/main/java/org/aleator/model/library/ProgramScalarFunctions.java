package org.aleator.model.library;

import org.aleator.kernels.TanhSinhNode;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** The scalar functions that {@code programs.txt} names. Outside its domain each gives NaN. */
public final class ProgramScalarFunctions {
  private static final int MOST_TERMS = 100_000;

  /** Below this a probability is taken from its series or fraction on the log scale. */
  private static final double TINY = 1e-280;

  private ProgramScalarFunctions() {}

  public static double isLess(double x, double y) {
    return x < y ? 1 : 0;
  }

  public static double isAtMost(double x, double y) {
    return x <= y ? 1 : 0;
  }

  public static double isEqual(double x, double y) {
    return x == y ? 1 : 0;
  }

  /** The softplus of x, given t = exp(-|x|). */
  public static double softplusFrom(double x, double t) {
    return Math.max(x, 0) + Sigmoids.logOnePlusUnit(t);
  }

  /**
   * The logistic function of x, given t = exp(-|x|). The numerator is 1 or t, chosen without a
   * branch.
   */
  public static double logisticFrom(double x, double t) {
    return Math.max(t, Math.min(1, x * 1e300)) / (1 + t);
  }

  public static double quotient(double x, double y) {
    return (x - x % y) / y;
  }

  /**
   * What to take off before exponentials are summed. The sum does not depend on it, so it has no
   * derivative.
   */
  public static double shift(double greatest) {
    return Double.isInfinite(greatest) ? 0 : greatest;
  }

  public static double logGammaP(double a, double x) {
    if (!(a > 0 && a < Double.POSITIVE_INFINITY && x >= 0) || Double.isInfinite(x)) {
      return a > 0 && x == Double.POSITIVE_INFINITY ? 0 : Double.NaN;
    }
    double p = RegularizedGamma.P.value(a, x);
    if (p > TINY) {
      return p > 0.5 ? Math.log1p(-RegularizedGamma.Q.value(a, x)) : Math.log(p);
    }
    double sum = 1;
    double term = 1;
    for (int k = 1; k < MOST_TERMS && term > 1e-17 * sum; k++) {
      term *= x / (a + k);
      sum += term;
    }
    return a * Math.log(x) - x - ScalarFunctions.logGamma(a + 1) + Math.log(sum);
  }

  public static double logGammaQ(double a, double x) {
    if (!(a > 0 && a < Double.POSITIVE_INFINITY && x >= 0) || Double.isInfinite(x)) {
      return a > 0 && x == Double.POSITIVE_INFINITY ? Double.NEGATIVE_INFINITY : Double.NaN;
    }
    double q = RegularizedGamma.Q.value(a, x);
    if (q > TINY) {
      return q > 0.5 ? Math.log1p(-RegularizedGamma.P.value(a, x)) : Math.log(q);
    }
    double fraction = 0;
    for (int k = 60; k > 0; k--) {
      fraction = k * (a - k) / (x + 2 * k + 1 - a + fraction);
    }
    return a * Math.log(x) - x - ScalarFunctions.logGamma(a) - Math.log(x + 1 - a + fraction);
  }

  public static double logIncompleteBeta(double a, double b, double x) {
    if (!(a > 0 && b > 0 && a + b < Double.POSITIVE_INFINITY && x >= 0 && x <= 1)) {
      return Double.NaN;
    }
    double p = RegularizedBeta.value(x, a, b);
    if (p > TINY) {
      return p > 0.5 ? Math.log1p(-RegularizedBeta.complement(x, a, b)) : Math.log(p);
    }
    double sum = 1;
    double term = 1;
    for (int k = 0; k < MOST_TERMS && term > 1e-17 * sum; k++) {
      term *= x * (a + b + k) / (a + 1 + k);
      sum += term;
    }
    return a * Math.log(x)
        + b * Math.log1p(-x)
        - Math.log(a)
        - ScalarFunctions.logBeta(a, b)
        + Math.log(sum);
  }

  /**
   * Near the centre the tail is a half less an incomplete beta of t squared, which keeps its
   * digits.
   */
  public static double logStudentCdf(double t, double nu) {
    if (t == 0 || Double.isInfinite(t)) {
      return !(nu > 0) ? Double.NaN : t == 0 ? -Math.log(2) : Math.min(t, 0);
    }
    double logTails =
        Math.abs(t) < 1
            ? Math.log1p(-Math.exp(logIncompleteBeta(0.5, nu / 2, t * t / (nu + t * t))))
            : logIncompleteBeta(nu / 2, 0.5, nu / (nu + t * t));
    return t < 0 ? logTails - Math.log(2) : Math.log1p(-Math.exp(logTails) / 2);
  }

  public static double logBetaBinomialCdf(double n, double trials, double a, double b) {
    double sum = Double.NEGATIVE_INFINITY;
    for (int k = 0; k <= Math.min(n, trials); k++) {
      sum =
          Sigmoids.logSumExp(
              sum,
              ScalarFunctions.logBeta(k + a, trials - k + b)
                  - ScalarFunctions.logBeta(k + 1, trials - k + 1));
    }
    return Math.min(0, sum - ScalarFunctions.logBeta(a, b) - Math.log1p(trials));
  }

  // The derivatives by a shape have no closed form. They are five-point differences, good to about
  // 1e-11.

  public static double logGammaPByShape(double a, double x) {
    double h = step(a);
    return slope(
        logGammaP(a + h, x) - logGammaP(a - h, x),
        logGammaP(a + 2 * h, x) - logGammaP(a - 2 * h, x),
        h);
  }

  public static double logGammaQByShape(double a, double x) {
    double h = step(a);
    return slope(
        logGammaQ(a + h, x) - logGammaQ(a - h, x),
        logGammaQ(a + 2 * h, x) - logGammaQ(a - 2 * h, x),
        h);
  }

  public static double logIncompleteBetaByFirst(double a, double b, double x) {
    double h = step(a);
    return slope(
        logIncompleteBeta(a + h, b, x) - logIncompleteBeta(a - h, b, x),
        logIncompleteBeta(a + 2 * h, b, x) - logIncompleteBeta(a - 2 * h, b, x),
        h);
  }

  public static double logIncompleteBetaBySecond(double a, double b, double x) {
    double h = step(b);
    return slope(
        logIncompleteBeta(a, b + h, x) - logIncompleteBeta(a, b - h, x),
        logIncompleteBeta(a, b + 2 * h, x) - logIncompleteBeta(a, b - 2 * h, x),
        h);
  }

  public static double logStudentCdfByDegrees(double t, double nu) {
    double h = 1e-3 * nu;
    return slope(
        logStudentCdf(t, nu + h) - logStudentCdf(t, nu - h),
        logStudentCdf(t, nu + 2 * h) - logStudentCdf(t, nu - 2 * h),
        h);
  }

  public static double logBetaBinomialCdfByShape(
      double n, double trials, double a, double b, double second) {
    double h = step(second == 0 ? a : b);
    double p = h * (1 - second);
    double q = h * second;
    return slope(
        logBetaBinomialCdf(n, trials, a + p, b + q) - logBetaBinomialCdf(n, trials, a - p, b - q),
        logBetaBinomialCdf(n, trials, a + 2 * p, b + 2 * q)
            - logBetaBinomialCdf(n, trials, a - 2 * p, b - 2 * q),
        h);
  }

  private static double step(double shape) {
    return 1e-3 * Math.min(shape, Math.sqrt(shape));
  }

  private static double slope(double near, double far, double h) {
    return (8 * near - far) / (12 * h);
  }

  /**
   * The modified Bessel function of the first kind, by its series summed outwards from the largest
   * term.
   */
  public static double logBesselI(double order, double x) {
    if (!(order >= 0 && x > 0 && x < 1e8)) {
      return x == 0 && order >= 0 ? (order == 0 ? 0 : Double.NEGATIVE_INFINITY) : Double.NaN;
    }
    double quarter = x * x / 4;
    double peak = Math.floor((Math.hypot(order, x) - order) / 2);
    double sum = 1;
    double term = 1;
    for (int k = 1; k < MOST_TERMS && term > 1e-17; k++) {
      term *= quarter / ((peak + k) * (peak + k + order));
      sum += term;
    }
    term = 1;
    for (double k = peak; k > 0 && term > 1e-17; k--) {
      term *= k * (k + order) / quarter;
      sum += term;
    }
    return (2 * peak + order) * Math.log(x / 2)
        - ScalarFunctions.logGamma(peak + 1)
        - ScalarFunctions.logGamma(peak + order + 1)
        + Math.log(sum);
  }

  public static double logBesselIByOrder(double order, double x) {
    double h = step(order);
    return slope(
        logBesselI(order + h, x) - logBesselI(order - h, x),
        logBesselI(order + 2 * h, x) - logBesselI(order - 2 * h, x),
        h);
  }

  /**
   * Owen's T, by the tanh-sinh rule over the part of its angle where the integrand is not
   * negligible.
   */
  public static double owensT(double h, double a) {
    double end = Math.atan(Math.min(Math.abs(a), 9 / Math.abs(h)));
    double mean =
        TanhSinhNode.integrate(
            u -> Math.exp(-0.5 * Math.pow(h / Math.cos(end * u), 2)), 1.0 / 32, 100);
    return Math.copySign(mean * end / (2 * Math.PI), a);
  }

  /** The principal branch, by Halley's iteration. */
  public static double lambertW(double x) {
    double w =
        x < -0.25
            ? Math.sqrt(2 * (1 + Math.E * x)) - 1
            : x < 3 ? Math.log1p(x) : Math.log(x / Math.log(x));
    for (int i = 0; i < 8 && w > -1; i++) {
      double excess = w - x * Math.exp(-w);
      w -= excess / (w + 1 - (w + 2) * excess / (2 * w + 2));
    }
    return w;
  }
}
