package org.aleator.model.library;

import org.aleator.kernels.Elementary;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Gamma;

/** The scalar functions that {@code functions.txt} names. Outside its domain each gives NaN. */
public final class ScalarFunctions {
  private static final double LOG_TWO = Math.log(2);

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

  public static double gamma(double x) {
    return Gamma.value(x);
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
}
