package org.aleator.numerical.special;

import java.util.stream.IntStream;
import org.aleator.kernels.Elementary;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * The log-gamma function, its derivatives, and their differences. A difference takes the step
 * itself, since x + step has lost it when x is huge.
 */
public final class GammaFunctions {
  /** The Bernoulli numbers B2, B4 and so on. */
  private static final double[] BERNOULLI = {
    1.0 / 6, -1.0 / 30, 1.0 / 42, -1.0 / 30, 5.0 / 66, -691.0 / 2730, 7.0 / 6
  };

  private static final double[] DIGAMMA_TERMS =
      IntStream.range(0, BERNOULLI.length).mapToDouble(k -> BERNOULLI[k] / (2 * k + 2)).toArray();

  /** From here on Stirling's series is exact to rounding. */
  static final double STIRLING = 16;

  private GammaFunctions() {}

  /** The logarithm of the absolute value, by reflection for a negative argument. */
  public static double logGamma(double x) {
    if (x == Double.POSITIVE_INFINITY || (x <= 0 && x == Math.rint(x))) {
      return Double.POSITIVE_INFINITY;
    }
    return x < 0
        ? Math.log(Math.PI / Math.abs(Math.sin(Math.PI * (x - Math.rint(x)))))
            - LogGamma.value(1 - x)
        : LogGamma.value(x);
  }

  /** The logarithm of the beta function. */
  public static double logBeta(double a, double b) {
    return Math.min(a, b) == 0 ? Double.POSITIVE_INFINITY : LogBeta.value(a, b);
  }

  /** logGamma(x + step) - logGamma(x), which is the log of the rising factorial. */
  public static double logGammaDifference(double x, double step) {
    double end = x + step;
    if (!(Math.min(x, end) >= STIRLING && end < Double.POSITIVE_INFINITY)) {
      return logGamma(end) - logGamma(x);
    }
    return (x - 0.5) * Math.log1p(step / x)
        + step * (Elementary.log(end) - 1)
        + (stirlingError(end) - stirlingError(x));
  }

  /** What Stirling's formula lacks of log k!, for k from {@link #STIRLING}. */
  static double stirlingError(double k) {
    double r = 1 / (k * k);
    return (1.0 / 12 - r * (1.0 / 360 - r * (1.0 / 1260 - r * (1.0 / 1680 - r / 1188)))) / k;
  }

  /** The recurrence up to 10, two steps at a time, then the asymptotic series. */
  public static double digamma(double x) {
    if (x <= 0) {
      return x == Math.rint(x)
          ? Double.NaN
          : digamma(1 - x) - Math.PI / Math.tan(Math.PI * (x - Math.rint(x)));
    }
    double sum = 0;
    double z = x;
    for (; z < 10; z += 2) {
      sum -= (2 * z + 1) / (z * (z + 1));
    }
    return sum + Elementary.log(z) - 0.5 / z - digammaSeries(z);
  }

  private static double digammaSeries(double z) {
    double inverseSquare = 1 / (z * z);
    double series = 0;
    for (int k = BERNOULLI.length; k > 0; k--) {
      series = (series + DIGAMMA_TERMS[k - 1]) * inverseSquare;
    }
    return series;
  }

  /** digamma(x) - log(x), which is about -1 / (2x). */
  public static double digammaLessLog(double x) {
    return x < 10 ? digamma(x) - Elementary.log(x) : -0.5 / x - digammaSeries(x);
  }

  /** digamma(x + step) - digamma(x). */
  public static double digammaDifference(double x, double step) {
    return digammaDifference(x, step, digamma(x), digamma(x + step));
  }

  /** The same, for a caller that has the two digammas, which serve wherever they differ enough. */
  public static double digammaDifference(double x, double step, double atStart, double atEnd) {
    double end = x + step;
    if (!(Math.min(x, end) >= 100 && Math.abs(step) < 0.01 * x)) {
      return atEnd - atStart;
    }
    double u = 1 / x;
    double v = 1 / end;
    double squares = u * u + v * v;
    double series = 1.0 / 12 - squares / 120 + (squares * squares - u * u * v * v) / 252;
    return Math.log1p(step * u) + step * u * v * (0.5 + (u + v) * series);
  }

  /** trigamma(x + step) - trigamma(x). */
  public static double trigammaDifference(double x, double step) {
    double end = x + step;
    if (!(Math.min(x, end) >= 1000)) {
      return polygamma(1, end) - polygamma(1, x);
    }
    double u = 1 / x;
    double v = 1 / end;
    return -step * u * v * (1 + (u + v) / 2 + (u * u + u * v + v * v) / 6 - u * u * v * v / 6);
  }

  /** For a whole n from 1 to 20: the recurrence up to 20 + n, then the asymptotic series. */
  public static double polygamma(double n, double x) {
    if (n == 0) {
      return digamma(x);
    }
    if (!(n >= 1 && n <= 20 && n == Math.rint(n) && x > -1e6) || (x <= 0 && x == Math.rint(x))) {
      return Double.NaN;
    }
    double sum = 0;
    double z = x;
    for (; z < 20 + n; z++) {
      sum += n == 1 ? 1 / (z * z) : Math.pow(z, -n - 1);
    }
    double series = 1 / n + 0.5 / z;
    double term = 1 / n;
    for (int k = 1; k <= BERNOULLI.length; k++) {
      term *= (n + 2 * k - 2) * (n + 2 * k - 1) / ((2 * k - 1) * 2 * k * z * z);
      series += BERNOULLI[k - 1] * term;
    }
    return (n % 2 == 1 ? 1 : -1) * Gamma.value(n + 1) * (sum + series * Math.pow(z, -n));
  }
}
