package org.aleator.numerics.arithmetic;

import java.math.BigDecimal;
import java.util.List;
import org.aleator.api.data.Table;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;

/**
 * What can be told of floating-point arithmetic: its constants, a number's parts, or a rounded
 * evaluation.
 */
public sealed interface FloatingPoint
    permits FloatingPoint.Constants, FloatingPoint.Anatomy, RoundedValue {
  /** Those of double precision. */
  Constants DOUBLE =
      new Constants(
          2,
          53,
          0x1p-52,
          0x1p-53,
          Double.MAX_VALUE,
          Double.MIN_NORMAL,
          Double.MIN_VALUE,
          Double.MIN_EXPONENT,
          Double.MAX_EXPONENT);

  /** The constants of a format. */
  record Constants(
      int base,
      int digits,
      double epsilon,
      double unitRoundoff,
      double largest,
      double leastNormal,
      double leastSubnormal,
      int minExponent,
      int maxExponent)
      implements FloatingPoint {}

  /**
   * The value is sign times significand times 2 to the exponent; the bits are those of sign,
   * exponent and fraction.
   */
  record Anatomy(
      double value,
      String decimal,
      int sign,
      int exponent,
      double significand,
      String bits,
      double ulp,
      double previous,
      double next,
      Constants machine)
      implements FloatingPoint, Tabulated {
    /** Every number is shown to its last digit, since its neighbours differ only there. */
    @Override
    public Tables tables() {
      return Tables.none()
          .shown("machine", Table.ofRecords(List.of(machine)))
          .summary("value", Double.toString(value))
          .summary("previous", Double.toString(previous))
          .summary("next", Double.toString(next));
    }
  }

  /** Takes a double apart. */
  static Anatomy anatomy(double x) {
    int exponent = Math.max(Double.MIN_EXPONENT, Math.getExponent(x));
    String bits =
        String.format("%64s", Long.toBinaryString(Double.doubleToLongBits(x))).replace(' ', '0');
    return new Anatomy(
        x,
        Double.isFinite(x) ? new BigDecimal(x).toString() : Double.toString(x),
        (int) Math.copySign(1, x),
        exponent,
        Math.scalb(Math.abs(x), -exponent),
        bits.charAt(0) + " " + bits.substring(1, 12) + " " + bits.substring(12),
        Math.ulp(x),
        Math.nextDown(x),
        Math.nextUp(x),
        DOUBLE);
  }
}
