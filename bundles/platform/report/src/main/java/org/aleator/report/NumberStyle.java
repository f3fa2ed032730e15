package org.aleator.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import org.aleator.kernels.Digits;

/**
 * How the numbers of one column are printed, all to one precision.
 *
 * @param places the decimal places, of the mantissa if the style is scientific
 * @param scientific whether each number has an exponent
 */
record NumberStyle(int places, boolean scientific) {
  /** The most digits that a number may have without an exponent. */
  private static final int WIDEST = 12;

  /** So many digits for the greatest value, and at least four for the least. */
  static NumberStyle ofDigits(double[] values, int digits) {
    double[] sizes = sizes(values);
    if (Arrays.stream(sizes).allMatch(x -> x == Math.rint(x) && x < 1e15)) {
      return new NumberStyle(0, false);
    }
    int greatest = exponent(sizes[sizes.length - 1]);
    int wanted = Math.max(digits - 1 - greatest, Math.min(digits, 4) - 1 - exponent(sizes[0]));
    NumberStyle fixed = new NumberStyle(Math.max(0, wanted), false).trimmed(sizes);
    return fixed.fits(greatest, digits) ? fixed : new NumberStyle(digits - 1, true).trimmed(sizes);
  }

  /** To the third digit of the least error; empty if no error is positive. */
  static Optional<NumberStyle> ofErrors(double[] values, double[] errors) {
    double[] sizes = sizes(values);
    double[] known = sizes(errors);
    if (known.length == 0 || sizes.length == 0) {
      return Optional.empty();
    }
    int greatest = exponent(sizes[sizes.length - 1]);
    int places = Math.min(2 - exponent(known[0]), Digits.EXACT - 1 - greatest);
    NumberStyle fixed = new NumberStyle(places, false);
    fixed = fixed.fits(greatest, 0) ? fixed : fixed.trimmed(sizes);
    if (fixed.fits(greatest, 0)) {
      return Optional.of(fixed);
    }
    int mantissa = 2;
    for (int i = 0; i < values.length; i++) {
      if (Double.isFinite(values[i]) && values[i] != 0 && errors[i] > 0) {
        mantissa = Math.max(mantissa, 2 + exponent(values[i]) - exponent(errors[i]));
      }
    }
    return Optional.of(new NumberStyle(Math.min(mantissa, Digits.EXACT - 1), true));
  }

  private boolean fits(int greatest, int digits) {
    return greatest >= -5
        && Math.max(greatest, 0) + 1 + Math.max(places, 0) <= Math.max(WIDEST, digits + 5);
  }

  /** Without the last places, where every value has a zero in them. */
  private NumberStyle trimmed(double[] sizes) {
    int needed = 0;
    for (double size : sizes) {
      BigDecimal rounded = rounded(size).stripTrailingZeros();
      needed = Math.max(needed, scientific ? rounded.precision() - 1 : rounded.scale());
    }
    return new NumberStyle(Math.min(places, needed), scientific);
  }

  private BigDecimal rounded(double value) {
    return scientific
        ? BigDecimal.valueOf(value).round(new MathContext(places + 1, RoundingMode.HALF_EVEN))
        : BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN);
  }

  String of(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NA" : Digits.brief(value);
    }
    BigDecimal rounded = rounded(value);
    if (!scientific) {
      return rounded.toPlainString();
    }
    int power = value == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
    return rounded.movePointLeft(power).setScale(places, RoundingMode.HALF_EVEN).toPlainString()
        + (power < 0 ? "e-" : "e+")
        + (Math.abs(power) < 10 ? "0" : "")
        + Math.abs(power);
  }

  /** The sizes of the values that are finite and not zero, in rising order. */
  private static double[] sizes(double[] values) {
    return Arrays.stream(values)
        .map(Math::abs)
        .filter(x -> x > 0 && Double.isFinite(x))
        .sorted()
        .toArray();
  }

  private static int exponent(double value) {
    return (int) Math.floor(Math.log10(Math.abs(value)));
  }
}
