package org.aleator.numerical.special;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The lower tail of the standard normal law. */
public final class NormalTail {
  private static final double ROOT_TWO = Math.sqrt(2);

  private NormalTail() {}

  /** Far out, the square is taken with its rounding error, which the exponential would magnify. */
  public static double cdf(double x) {
    if (x > -3 || x < -40) {
      return Erfc.value(-x / ROOT_TWO) / 2;
    }
    double square = x * x;
    return Erfcx.value(-x / ROOT_TWO)
        / 2
        * (1 - Math.fma(x, x, -square) / 2)
        * Math.exp(-square / 2);
  }

  /** Its logarithm. */
  public static double logCdf(double x) {
    return x > 0 ? Math.log1p(-cdf(-x)) : Math.log(Erfcx.value(-x / ROOT_TWO) / 2) - x * x / 2;
  }

  /** The point with this much below it. */
  public static double quantile(double p) {
    return -ROOT_TWO * InverseErfc.value(2 * p);
  }
}
