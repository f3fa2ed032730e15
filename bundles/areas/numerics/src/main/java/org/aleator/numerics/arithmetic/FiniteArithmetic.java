package org.aleator.numerics.arithmetic;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.aleator.api.InputException;

/**
 * Numbers of so many digits in a base. The exponent has no limit short of 10,000 decimal places.
 */
public record FiniteArithmetic(int base, int digits, Rounding rounding) {
  private static final int MOST_EXPONENT = 10_000;

  /** The simulation's own last digits are noise, which must not decide a tie or a chop. */
  private static final MathContext TRUSTED = new MathContext(350);

  /** What becomes of the digits that do not fit. */
  public enum Rounding {
    /** They are dropped. */
    CHOP,
    /** To the nearest, and a tie away from zero. */
    ROUND,
    /** To the nearest, and a tie to an even significand. */
    EVEN
  }

  /** Checks that it can be simulated. */
  public FiniteArithmetic {
    if (digits * Math.log10(base) > 40) {
      throw new InputException(
          digits
              + " digits in base "
              + base
              + " are more than the 40 decimal digits that can be simulated. Lower --digits.");
    }
  }

  /** The largest relative error of one rounding. */
  public double unitRoundoff() {
    return Math.pow(base, 1 - digits) / (rounding == Rounding.CHOP ? 1 : 2);
  }

  BigDecimal store(BigDecimal x) {
    if (x.signum() == 0) {
      return BigDecimal.ZERO;
    }
    int tens = x.precision() - x.scale();
    if (Math.abs(tens) > MOST_EXPONENT) {
      throw new ArithmeticException("a value is beyond 1e-10000 or 1e10000");
    }
    BigDecimal radix = BigDecimal.valueOf(base);
    // This exponent is too large by a few, and falls until the significand has all its digits.
    int exponent = (int) Math.ceil(tens / Math.log10(base)) + 1 - digits;
    BigDecimal significand =
        x.multiply(radix.pow(-exponent, LongDecimals.DIGITS), LongDecimals.DIGITS);
    while (significand.abs().round(TRUSTED).compareTo(radix.pow(digits - 1)) < 0) {
      significand = significand.multiply(radix);
      exponent--;
    }
    RoundingMode mode =
        switch (rounding) {
          case CHOP -> RoundingMode.DOWN;
          case ROUND -> RoundingMode.HALF_UP;
          case EVEN -> RoundingMode.HALF_EVEN;
        };
    return significand
        .round(TRUSTED)
        .setScale(0, mode)
        .multiply(radix.pow(exponent, LongDecimals.DIGITS), LongDecimals.DIGITS);
  }
}
