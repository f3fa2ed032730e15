package org.aleator.kernels;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as people read them. */
public final class Digits {
  /** For what is not an exact answer. */
  public static final int USUAL = 7;

  /** For an exact answer: all that survive a change of base. */
  public static final int EXACT = 15;

  private Digits() {}

  /** The number as a message gives it. */
  public static String brief(double value) {
    return of(value, 4);
  }

  /**
   * The number to so many significant digits, without trailing zeros. A whole number keeps all of
   * its.
   */
  public static String of(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NaN" : value > 0 ? "inf" : "-inf";
    }
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value)
            .round(new MathContext(digits, RoundingMode.HALF_EVEN))
            .stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -4 && exponent < digits
        ? rounded.toPlainString()
        : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
