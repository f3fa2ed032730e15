package org.aleator.model.library;

import java.util.stream.IntStream;
import org.aleator.kernels.Elementary;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.LogGamma;

/** The scalar functions that {@code functions.txt} names. Outside its domain each gives NaN. */
public final class ScalarFunctions {
  private static final double ROOT_TWO = Math.sqrt(2);
  private static final double LOG_TWO = Math.log(2);

  /** The Bernoulli numbers B2, B4 and so on. */
  private static final double[] BERNOULLI = {
    1.0 / 6, -1.0 / 30, 1.0 / 42, -1.0 / 30, 5.0 / 66, -691.0 / 2730, 7.0 / 6
  };

  private static final double[] DIGAMMA_TERMS =
      IntStream.range(0, BERNOULLI.length).mapToDouble(k -> BERNOULLI[k] / (2 * k + 2)).toArray();

  private ScalarFunctions() {}

  public static double less(double x, double y) {
    return x < y ? 1 : x >= y ? 0 : Double.NaN;
  }

  public static double atMost(double x, double y) {
    return x <= y ? 1 : x > y ? 0 : Double.NaN;
  }

  public static double equal(double x, double y) {
    return x == y ? 1 : x < y || x > y ? 0 : Double.NaN;
  }

  public static double isNan(double x) {
    return Double.isNaN(x) ? 1 : 0;
  }

  /** Halves go away from zero. */
  public static double round(double x) {
    double whole = Math.floor(Math.abs(x));
    return Math.copySign(Math.abs(x) - whole >= 0.5 ? whole + 1 : whole, x);
  }

  public static double remainder(double x, double y) {
    return x % y;
  }

  /** Exact at powers of two. */
  public static double log2(double x) {
    int exponent = Math.getExponent(x);
    return x >= Double.MIN_NORMAL && x < Double.POSITIVE_INFINITY && x == Math.scalb(1.0, exponent)
        ? exponent
        : Elementary.log(x) / LOG_TWO;
  }

  /** x log y, which is 0 when both are. */
  public static double timesLog(double x, double y) {
    return x == 0 && y == 0 ? 0 : x * Elementary.log(y);
  }

  public static double asinh(double x) {
    double a = Math.abs(x);
    return Math.copySign(
        a > 1e8 ? Elementary.log(a) + LOG_TWO : Math.log1p(a + a * a / (1 + Math.sqrt(1 + a * a))),
        x);
  }

  public static double acosh(double x) {
    return x < 1
        ? Double.NaN
        : x > 1e8
            ? Elementary.log(x) + LOG_TWO
            : Math.log1p((x - 1) + Math.sqrt((x - 1) * (x + 1)));
  }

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

  public static double gamma(double x) {
    return Gamma.value(x);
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
    double inverseSquare = 1 / (z * z);
    double series = 0;
    for (int k = BERNOULLI.length; k > 0; k--) {
      series = (series + DIGAMMA_TERMS[k - 1]) * inverseSquare;
    }
    return sum + Elementary.log(z) - 0.5 / z - series;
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

  public static double logBeta(double a, double b) {
    return Math.min(a, b) == 0 ? Double.POSITIVE_INFINITY : LogBeta.value(a, b);
  }

  /** For whole numbers; exact while the products fit in 53 bits. */
  public static double choose(double n, double k) {
    if (n < 0 || n != Math.rint(n) || k != Math.rint(k)) {
      return Double.NaN;
    }
    double product = k < 0 || k > n ? 0 : 1;
    for (int i = 1; i <= Math.min(k, n - k) && product < Double.POSITIVE_INFINITY; i++) {
      product = product < 1e290 ? product * (n - i + 1) / i : product / i * (n - i + 1);
    }
    return product;
  }

  public static double erf(double x) {
    return Erf.value(x);
  }

  public static double erfc(double x) {
    return Erfc.value(x);
  }

  public static double normalQuantile(double p) {
    return -ROOT_TWO * InverseErfc.value(2 * p);
  }

  public static double logNormalCdf(double x) {
    return x > 0
        ? Math.log1p(-Erfc.value(x / ROOT_TWO) / 2)
        : Math.log(Erfcx.value(-x / ROOT_TWO) / 2) - x * x / 2;
  }
}
