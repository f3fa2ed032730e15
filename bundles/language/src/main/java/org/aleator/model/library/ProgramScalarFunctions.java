package org.aleator.model.library;

import org.aleator.kernels.TanhSinhNode;
import org.aleator.numerical.special.GammaFunctions;
import org.aleator.numerical.special.IncompleteBeta;
import org.aleator.numerical.special.IncompleteGamma;
import org.aleator.numerical.special.LogArithmetic;
import org.aleator.numerical.special.NormalTail;

/** The scalar functions that {@code programs.txt} names. Outside its domain each gives NaN. */
public final class ProgramScalarFunctions {
  private static final int MOST_TERMS = 100_000;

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

  /** The lesser, or the one that is not NaN. */
  public static double lesser(double x, double y) {
    return x <= y || Double.isNaN(y) ? x : y;
  }

  /** The greater, or the one that is not NaN. */
  public static double greater(double x, double y) {
    return x >= y || Double.isNaN(y) ? x : y;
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

  public static double logBetaBinomialCdf(double n, double trials, double a, double b) {
    double sum = Double.NEGATIVE_INFINITY;
    for (int k = 0; k <= Math.min(n, trials); k++) {
      sum =
          Sigmoids.logSumExp(
              sum,
              GammaFunctions.logGammaDifference(a, k)
                  + GammaFunctions.logGammaDifference(b, trials - k)
                  - GammaFunctions.logBeta(k + 1, trials - k + 1));
    }
    return Math.min(0, sum - GammaFunctions.logGammaDifference(a + b, trials) - Math.log1p(trials));
  }

  // The derivatives by a shape have no closed form. They are five-point differences, good to about
  // 1e-11.

  public static double logGammaPByShape(double a, double x) {
    double h = step(a);
    return slope(
        IncompleteGamma.logLower(a + h, x) - IncompleteGamma.logLower(a - h, x),
        IncompleteGamma.logLower(a + 2 * h, x) - IncompleteGamma.logLower(a - 2 * h, x),
        h);
  }

  public static double logGammaQByShape(double a, double x) {
    double h = step(a);
    return slope(
        IncompleteGamma.logUpper(a + h, x) - IncompleteGamma.logUpper(a - h, x),
        IncompleteGamma.logUpper(a + 2 * h, x) - IncompleteGamma.logUpper(a - 2 * h, x),
        h);
  }

  public static double logIncompleteBetaByFirst(double a, double b, double x, double y) {
    double h = step(a);
    return slope(
        IncompleteBeta.logLower(a + h, b, x, y) - IncompleteBeta.logLower(a - h, b, x, y),
        IncompleteBeta.logLower(a + 2 * h, b, x, y) - IncompleteBeta.logLower(a - 2 * h, b, x, y),
        h);
  }

  public static double logIncompleteBetaBySecond(double a, double b, double x, double y) {
    double h = step(b);
    return slope(
        IncompleteBeta.logLower(a, b + h, x, y) - IncompleteBeta.logLower(a, b - h, x, y),
        IncompleteBeta.logLower(a, b + 2 * h, x, y) - IncompleteBeta.logLower(a, b - 2 * h, x, y),
        h);
  }

  public static double logStudentCdfByDegrees(double t, double nu) {
    double h = 1e-3 * nu;
    return slope(
        IncompleteBeta.logStudentCdf(t, nu + h) - IncompleteBeta.logStudentCdf(t, nu - h),
        IncompleteBeta.logStudentCdf(t, nu + 2 * h) - IncompleteBeta.logStudentCdf(t, nu - 2 * h),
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
        - GammaFunctions.logGamma(peak + 1)
        - GammaFunctions.logGamma(peak + order + 1)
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

  /**
   * On its short side the skew normal's cdf is a difference that cancels, so there Owen's integral
   * is taken from the shape to infinity instead.
   */
  public static double logSkewNormalCdf(double z, double shape) {
    if (!(z < -1 || (z < 0 && z * shape < -1))) {
      return Math.log(NormalTail.cdf(z) - 2 * owensT(z, shape));
    } else if (shape < 0) {
      return LogArithmetic.difference(
          Math.log(2) + NormalTail.logCdf(z), logSkewNormalCdf(z, -shape));
    } else if (z == Double.NEGATIVE_INFINITY) {
      return z;
    }
    double width = 1 / (z * z * shape - z);
    double integral =
        TanhSinhNode.integrate(
            u -> {
              double s = width * u / (1 - u);
              return u < 1
                  ? Math.exp(-z * z * s * (shape + s / 2))
                      / (1 + (shape + s) * (shape + s))
                      / ((1 - u) * (1 - u))
                  : 0;
            },
            1.0 / 32,
            100);
    return Math.log(integral * width / Math.PI) - z * z * (1 + shape * shape) / 2;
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
